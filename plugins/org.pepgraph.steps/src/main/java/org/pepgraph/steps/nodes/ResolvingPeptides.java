package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pepgraph.core.digest.Enzyme;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.inference.OpenQuestion;
import org.pepgraph.core.inference.OpenQuestion.Candidate;
import org.pepgraph.core.inference.OpenQuestion.Outlook;
import org.pepgraph.core.inference.Resolver;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PeptideRows;
import org.pepgraph.steps.inputs.ProteinInput;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** Measured peptides and a database to the peptides that would resolve what stays ambiguous. */
public final class ResolvingPeptides implements Step {
  public static final Setting<Integer> MAX_CANDIDATES =
      Setting.named(
              "max-candidates",
              "Candidates to list",
              "The most measurable peptides to list for each accession, or set of accessions, that"
                  + " they point to.")
          .integer(5, 1, 1_000_000);

  public static final Setting<List<Enzyme>> OTHER_ENZYMES =
      Setting.named(
              "other-enzymes",
              "Other enzymes",
              "Each is tried on its own where the present digestion cannot resolve a protein node.")
          .manyOf(Enzyme.TRYPSIN)
          .withDefault("trypsin,lys-c,lys-n,arg-c,asp-n,glu-c,chymotrypsin,lysarginase");

  private record Listed(OpenQuestion question, String enzyme, int rank, Candidate candidate) {}

  private static final Column PROBLEM =
      Column.text(
          "problem",
          "no-unique-peptide: the node may be absent. indistinguishable: its accessions have the"
              + " same measured peptides.");

  private static final Layout<Listed> CANDIDATE_LAYOUT =
      new Layout<Listed>()
          .with(Columns.PROTEIN_GROUP, row -> row.question.label())
          .with(PROBLEM, row -> Setting.optionName(row.question.kind()))
          .with(Column.text("enzyme", "The present enzyme, or the best other one."), Listed::enzyme)
          .with(
              Column.integer("rank", "From 1, by penalty, for this problem and enzyme."),
              Listed::rank)
          .with(Columns.PEPTIDE, row -> row.candidate.peptide())
          .with(
              Column.list("proteins", "The only proteins that contain it."),
              row -> row.candidate.accessions())
          .with(Column.integer("length", "Its residues."), row -> row.candidate.peptide().length())
          .with(
              Column.integer("missed_cleavages", "The cleavage sites within it."),
              row -> row.candidate.missedCleavages())
          .with(
              Column.integer("penalty", "The lower, the easier it should be to measure."),
              row -> row.candidate.measurability().penalty())
          .with(
              Column.list("concerns", "What the penalty is for."),
              row -> row.candidate.measurability().concerns());

  private static final Layout<OpenQuestion> AMBIGUITY_LAYOUT =
      new Layout<OpenQuestion>()
          .with(Columns.PROTEIN_GROUP, OpenQuestion::label)
          .with(PROBLEM, question -> Setting.optionName(question.kind()))
          .with(
              Column.integer(
                  "candidates", "The peptides of the present digestion that bear on it."),
              a -> a.present().candidates().size())
          .with(
              Column.text(
                  "outlook",
                  "resolvable with the present enzyme; other-enzyme, if only another resolves it in full;"
                      + " partly-resolvable, if only some accessions can be told apart; or unresolvable."),
              ResolvingPeptides::outlook)
          .with(
              Column.list(
                  "other_enzymes",
                  "The enzymes that get further than the present one, best first."),
              question -> question.otherEnzymes().stream().map(Outlook::enzyme).toList());

  public static final Output CANDIDATES =
      Output.table(
          "Candidates", "The peptides to look for, best first.", CANDIDATE_LAYOUT.columns());
  public static final Output AMBIGUITIES =
      Output.table(
          "Ambiguities", "One row per protein node and problem.", AMBIGUITY_LAYOUT.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Resolving Peptides",
          "Lists the peptides that would tell ambiguous proteins apart, if they were measured.",
          """
          It takes measured peptides with their proteins, and the whole database. For a protein node \
          without a unique peptide, it seeks peptides that only this node has. For accessions with the \
          same measured peptides, it seeks peptides that only some of them have. A candidate occurs in \
          no other protein of the database, with I equal to L.

          Candidates are ranked by rules of thumb: 8 to 20 residues, no missed cleavage, and few \
          residues that oxidise, cyclise, deamidate or carry glycans. Signal peptides and other \
          processing are not known to it. Where the present enzyme yields no candidate, or too few, \
          it names the enzymes that would.""",
          List.of(PeptideInput.PORT, ProteinInput.PORT),
          List.of(
              Declaration.Section.of("Candidates", MAX_CANDIDATES, OTHER_ENZYMES),
              Declaration.Section.of(
                  "Digestion",
                  DigestionSettings.ENZYMES,
                  DigestionSettings.CUSTOM_RULE,
                  DigestionSettings.MISSED_CLEAVAGES,
                  DigestionSettings.MIN_LENGTH,
                  DigestionSettings.MAX_LENGTH,
                  DigestionSettings.METHIONINE),
              PeptideInput.COLUMNS_WITH_PROTEINS,
              ProteinInput.COLUMNS),
          List.of(CANDIDATES, AMBIGUITIES));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    DigestionSettings.digestion(settings);
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    Incidence measured = new PeptideRows(execution).incidence(monitor.part(0, 0.3), peptide -> {});
    String enzyme =
        execution.get(DigestionSettings.CUSTOM_RULE).isPresent()
            ? "custom"
            : execution.get(DigestionSettings.ENZYMES).stream()
                .map(Enzyme::toString)
                .collect(Collectors.joining("+"));
    List<Enzyme> others =
        execution.get(OTHER_ENZYMES).stream()
            .filter(other -> !other.toString().equals(enzyme))
            .toList();
    List<OpenQuestion> questions =
        new Resolver(
                ProteinInput.read(execution, monitor.part(0.3, 0.4)),
                DigestionSettings.digestion(execution.settings()))
            .resolve(measured, enzyme, others, monitor.part(0.4, 1));
    List<Listed> listed = new ArrayList<>();
    int most = execution.get(MAX_CANDIDATES);
    for (OpenQuestion question : questions) {
      list(question, question.present(), most, listed);
      question.otherEnzymes().stream()
          .limit(1)
          .forEach(other -> list(question, other, most, listed));
    }
    execution.set(CANDIDATES, CANDIDATE_LAYOUT.table(listed));
    execution.set(AMBIGUITIES, AMBIGUITY_LAYOUT.table(questions));
  }

  /** Limits each set of accessions on its own, or one accession could fill the whole list. */
  private static void list(OpenQuestion question, Outlook outlook, int most, List<Listed> listed) {
    Map<List<String>, Integer> counts = new HashMap<>();
    int rank = 0;
    for (Candidate candidate : outlook.candidates()) {
      if (counts.merge(candidate.accessions(), 1, Integer::sum) <= most) {
        listed.add(new Listed(question, outlook.enzyme(), ++rank, candidate));
      }
    }
  }

  private static String outlook(OpenQuestion question) {
    if (question.isSettledBy(question.present())) {
      return "resolvable";
    } else if (question.otherEnzymes().stream().anyMatch(question::isSettledBy)) {
      return "other-enzyme";
    }
    boolean any = !question.present().candidates().isEmpty() || !question.otherEnzymes().isEmpty();
    return any ? "partly-resolvable" : "unresolvable";
  }
}

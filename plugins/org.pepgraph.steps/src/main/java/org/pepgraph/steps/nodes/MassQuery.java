package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.variants.Bounds;
import org.pepgraph.core.variants.LinkRule;
import org.pepgraph.core.variants.MassSearch;
import org.pepgraph.core.variants.MassWindows;
import org.pepgraph.core.variants.Masses;
import org.pepgraph.core.variants.Modification;
import org.pepgraph.core.variants.ProteinGraph;
import org.pepgraph.steps.forms.PathTable;
import org.pepgraph.steps.inputs.MassInput;
import org.pepgraph.steps.settings.ProteinGraphSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** Masses to the peptides of protein graphs that have them. */
public final class MassQuery implements Step {

  /** The unit of a tolerance. */
  public enum Unit {
    PPM,
    DA;

    @Override
    public String toString() {
      return this == PPM ? "ppm" : "Da";
    }
  }

  public static final Setting<Double> TOLERANCE =
      Setting.named("tolerance", "Tolerance", "How far a peptide's mass may lie on either side.")
          .number(10, 0, 10_000);

  public static final Setting<Unit> UNIT =
      Setting.named("tolerance-unit", "Unit", "The unit of the tolerance.").oneOf(Unit.PPM);

  public static final Setting<Masses> FIXED =
      Setting.named(
              "fixed-modifications",
              "Fixed modifications",
              "Masses added at every site, as in C+57.021464, N-term+229.162932. The termini are"
                  + " those of the peptide.")
          .parsed("", text -> new Masses(Modification.parseAll(text)));

  public static final Setting<List<Modification>> VARIABLE =
      Setting.named(
              "variable-modifications",
              "Variable modifications",
              "Masses that a site may carry on top of a fixed one, as in M+15.994915,"
                  + " STY+79.966331.")
          .parsed("", Modification::parseAll);

  public static final Setting<Integer> MAX_MODIFICATIONS =
      Setting.named(
              "max-modifications",
              "Maximum modifications",
              "The most variable modifications on one peptide.")
          .integer(3, 0, 10)
          .onlyIf(settings -> !settings.text(VARIABLE).isBlank());

  public static final Setting<Integer> MAX_VARIANTS =
      ProteinGraphSettings.MAX_VARIANTS.withDefault("3");

  public static final Setting<Integer> MAX_MATCHES =
      Setting.named("max-matches", "Maximum matches", "The run stops if there are more.")
          .integer(2_000_000, 1, 1_000_000_000);

  /** A match with the mass that it answers. */
  private record Answer(double query, MassSearch.Match match) {}

  private static final Layout<Answer> LAYOUT =
      PathTable.describing(
          new Layout<Answer>()
              .with(Column.number("query_mass", "The mass that was asked for."), Answer::query)
              .with(
                  Column.number("mass", "The peptide's, with water and its modifications."),
                  answer -> answer.match().mass())
              .with(
                  Column.number("error_ppm", "query_mass less mass, in millionths of query_mass."),
                  a -> Math.rint((a.query() - a.match().mass()) / a.query() * 1e10) / 1e4)
              .with(
                  Column.list(
                      "modifications", "The variable ones, each as often as it is carried."),
                  a -> a.match().modifications().stream().map(Modification::name).toList()),
          answer -> answer.match().peptide());

  public static final Output MATCHES =
      Output.table(
          "Matches",
          "One row per mass, path and set of modifications, by mass and peptide.",
          LAYOUT.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Mass Query",
          "Finds the peptides of given masses among the variants and isoforms of UniProt entries.",
          """
          Each entry's protein graph is searched directly, for all masses at once, and a path is \
          given up as soon as no mass within its reach is wanted. So this works on proteins whose \
          peptides are too many to list.

          Masses are neutral and monoisotopic, and include water; from a precursor, take (m/z - \
          1.007276) times the charge. A mass cannot tell where a modification sits, so a match only \
          says which ones it carries. Peptides with B, X or Z have no mass and match nothing.""",
          List.of(MassInput.PORT, ProteinGraphSettings.FILE_PORT),
          List.of(
              ProteinGraphSettings.ENTRIES,
              Declaration.Section.of(
                  "Masses", MassInput.MASSES, MassInput.COLUMN, TOLERANCE, UNIT, MAX_MATCHES),
              Declaration.Section.of("Modifications", FIXED, VARIABLE, MAX_MODIFICATIONS),
              ProteinGraphSettings.ENZYMES,
              ProteinGraphSettings.boundsWith(MAX_VARIANTS)),
          List.of(MATCHES));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    ProteinGraphSettings.rule(settings);
    ProteinGraphSettings.bounds(settings, MAX_VARIANTS);
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    List<MassWindows.Query> queries = queries(execution);
    MassWindows windows =
        new MassWindows(
            queries,
            execution.get(FIXED),
            execution.get(VARIABLE),
            execution.get(MAX_MODIFICATIONS));
    LinkRule rule = ProteinGraphSettings.rule(execution.settings());
    Bounds bounds = ProteinGraphSettings.bounds(execution.settings(), MAX_VARIANTS);
    int limit = execution.get(MAX_MATCHES);
    List<Answer> answers = new ArrayList<>();
    Tally ambiguous = new Tally();
    Consumer<MassSearch.Match> keep =
        match -> {
          answers.add(new Answer(queries.get(match.query()).mass(), match));
          if (answers.size() > limit) {
            throw tooMany(limit, match.peptide().accession());
          }
        };
    ProteinGraphSettings.read(
        execution,
        monitor.part(0.05, 1),
        entry -> {
          MassSearch search = new MassSearch(ProteinGraph.of(entry, rule), windows);
          search.find(bounds, monitor, keep);
          if (search.hasUnknownMasses()) {
            ambiguous.add(entry.accession());
          }
        });
    ambiguous.warn(monitor, "Entries with B, X or Z, whose peptides with these have no mass");
    Set<Double> matched = answers.stream().map(Answer::query).collect(Collectors.toSet());
    Tally unmatched = new Tally();
    queries.stream()
        .filter(q -> !matched.contains(q.mass()))
        .forEach(q -> unmatched.add("" + q.mass()));
    unmatched.warn(monitor, "Masses that no peptide matches");
    answers.sort(
        Comparator.comparingDouble(Answer::query)
            .thenComparing(answer -> answer.match().peptide().sequence())
            .thenComparing(answer -> answer.match().peptide().protein()));
    execution.set(MATCHES, LAYOUT.table(answers));
  }

  private static InputException tooMany(int limit, String accession) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "With %s there are more than the %,d matches that max-matches allows. Lower"
                + " max-variants, the tolerance or max-modifications.",
            accession,
            limit));
  }

  /** Each distinct mass once, in ascending order. */
  private static List<MassWindows.Query> queries(Execution execution) {
    SortedSet<Double> masses = MassInput.read(execution, execution.monitor().part(0, 0.05));
    double tolerance = execution.get(TOLERANCE);
    boolean relative = execution.get(UNIT) == Unit.PPM;
    return masses.stream()
        .map(mass -> new MassWindows.Query(mass, relative ? mass * tolerance / 1e6 : tolerance))
        .toList();
  }
}

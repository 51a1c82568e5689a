package org.pepgraph.cli;

import java.util.List;
import java.util.function.Predicate;
import org.pepgraph.core.mapping.Mapping;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.nodes.PeptideMapper;
import org.pepgraph.steps.nodes.PeptideNormalizer;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.nodes.ProfileViewer;
import org.pepgraph.steps.nodes.ProteinInference;
import org.pepgraph.steps.nodes.ProteinSummarizer;
import org.pepgraph.steps.nodes.ResolvingPeptides;
import org.pepgraph.steps.nodes.SharedPeptideQuantifier;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;

/** The {@code quantify} command. */
final class Quantify implements Command {
  /** The methods of the Protein Summarizer, and the Shared-Peptide Quantifier. */
  enum Method {
    FARMS,
    TOP3,
    MEDIAN,
    MAXLFQ,
    MIXTURE,
    TOTAL_SUM,
    WEIGHTED_SUM;

    @Override
    public String toString() {
      return Setting.optionName(this);
    }
  }

  static final Setting<Method> METHOD =
      Setting.named(
              ProteinSummarizer.METHOD.key(),
              ProteinSummarizer.METHOD.label(),
              ProteinSummarizer.METHOD.help()
                  + " mixture: every protein node from unique and shared peptides together, with intervals.")
          .oneOf(Method.FARMS);

  static final Setting<Boolean> RESOLVE =
      Setting.named(
              "resolving-peptides",
              "Resolving peptides",
              "Also write ambiguities.tsv and resolving_peptides.tsv: the peptides, and enzymes, that"
                  + " would tell ambiguous proteins apart.")
          .flag(false);

  /** VIQoR's mapping. */
  static final Setting<Mapping> MAPPING = PeptideMapper.MAPPING.withDefault("substring");

  @Override
  public String name() {
    return "quantify";
  }

  @Override
  public String help() {
    return """
        Infer and quantify proteins from peptide intensities.
        Writes groups.tsv, proteins.tsv with a log2 value per sample, ratios.tsv, peptides.tsv with \
        the weights, conditions.tsv, left_out.tsv, unmatched.tsv and report.html. FARMS on \
        replicates adds gci.tsv, and --set-aside adds modified_peptides.tsv. Without --fasta, the table's own proteins are used.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            List.of(FastaDigester.FASTA, PeptideReader.FILES, Experiment.DESIGN),
            only(Quantify::isSummary, List.of(ProteinInference.INFERENCE)),
            List.of(METHOD, PeptideNormalizer.NORMALIZATION),
            List.of(ProteinSummarizer.REFERENCE, DesignInput.CONDITION_PATTERN),
            own(new PeptideNormalizer(), 2),
            only(Quantify::isSummary, own(new ProteinInference(), 1)),
            only(Quantify::isSummary, own(new ProteinSummarizer(), 2)),
            only(settings -> !isSummary(settings), own(new SharedPeptideQuantifier(), 1)),
            List.of(MAPPING, PeptideMapper.AMBIGUOUS_RESIDUES, RESOLVE),
            only(settings -> settings.get(RESOLVE), own(new ResolvingPeptides(), 1)),
            List.of(DigestionSettings.ENZYMES, DigestionSettings.CUSTOM_RULE),
            only(settings -> settings.get(RESOLVE), own(new ResolvingPeptides(), 2)),
            List.of(
                ProfileViewer.ACCESSIONS,
                ProfileViewer.MAX_GROUPS,
                ProfileViewer.PLOT_FROM,
                ProfileViewer.PLOT_TO),
            List.of(FastaDigester.SHORT_ACCESSIONS),
            new PeptideReader().declaration().settings()),
        PeptideReader.SEPARATE_MODIFIED_FORMS,
        PeptideReader.REFUSE_NEGATIVE,
        PeptideReader.REFUSE_UNCLEAR);
  }

  static boolean isSummary(Settings settings) {
    return settings.get(METHOD) != Method.MIXTURE;
  }

  private static List<Setting<?>> only(Predicate<Settings> condition, List<Setting<?>> settings) {
    return settings.stream().<Setting<?>>map(s -> s.onlyIf(condition.and(s.condition()))).toList();
  }

  /** The settings of a step's first sections; the later ones say where its columns are. */
  private static List<Setting<?>> own(Step step, int sections) {
    return step.declaration().sections().stream()
        .limit(sections)
        .flatMap(s -> s.settings().stream())
        .toList();
  }

  @Override
  public void run(Run run) {
    if (!run.isGiven(PeptideReader.FILES)) {
      throw new UsageException("Give the peptide intensities with --peptides.");
    } else if (run.settings().get(RESOLVE) && !run.isGiven(FastaDigester.FASTA)) {
      throw new UsageException("--resolving-peptides needs the database. Give it with --fasta.");
    }
    run.ignore(
        settings().stream().filter(setting -> !run.settings().isEnabled(setting)).toList(),
        "with the other settings");
    new Quantification(run).write();
  }
}

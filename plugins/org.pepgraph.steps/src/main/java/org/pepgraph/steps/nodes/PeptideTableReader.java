package org.pepgraph.steps.nodes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.formats.PeptideFiles;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.formats.ReadingRules;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.core.sequence.HeaderRules;
import org.pepgraph.steps.forms.MeasuredPeptideTable;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;

/** The result files of search engines to one table of measured peptides. */
public final class PeptideTableReader implements Step {
  public static final Input FILE_PORT =
      Input.optionalFiles("Peptide files", "Files to read besides those chosen in the dialog.");

  public static final Setting<List<String>> FILES =
      Setting.named(
              "peptides",
              "Peptide files",
              "Tables of peptides or PSMs, mzTab or mzIdentML, plain or gzip. Several are merged.")
          .files(
              FILE_PORT, "tsv", "txt", "csv", "mztab", "mzid", "pin", "pout", "psms", "xls", "gz");

  public static final Setting<PeptideFormat> FORMAT =
      Setting.named("format", "Format", "Needed only if a file is not recognised, or wrongly.")
          .oneOf(PeptideFormat.AUTO);

  public static final Setting<Double> MAX_Q_VALUE =
      Setting.named(
              "max-q-value",
              "Maximum q-value",
              "Leave out rows with a higher q-value, where a file has them. 1 keeps all.")
          .number(0.01, 0, 1);

  public static final Setting<Integer> MAX_RANK =
      Setting.named(
              "max-rank",
              "Maximum rank",
              "Keep so many of a spectrum's best matches, where a file ranks them. 0 keeps all.")
          .integer(1, 0, 1_000_000);

  public static final Setting<Boolean> SEPARATE_MODIFIED_FORMS =
      Setting.named(
              "separate-modified-forms",
              "Keep modified forms separate",
              "Give each modified form of a sequence a row of its own, instead of summing them.")
          .flag(false);

  public static final Setting<IntensityKind> INTENSITIES =
      Setting.named(
              "intensities",
              "Intensities",
              "Which to read where a file has both LFQ (normalised) and raw ones. auto is LFQ,"
                  + " but raw for Proteome Discoverer and reporter ions.")
          .oneOf(IntensityKind.AUTO);

  public static final Setting<Boolean> REFUSE_NEGATIVE =
      Setting.named(
              "refuse-negative",
              "Refuse negative intensities",
              "Stop at a negative intensity, instead of summing it with a warning.")
          .flag(false);

  public static final Setting<String> PEPTIDE_COLUMN =
      Setting.named(
              "peptide-column",
              "Peptide column",
              "The name of the column with the sequences, if the format's own is not wanted.")
          .text("");

  public static final Setting<String> PROTEIN_COLUMN =
      Setting.named(
              "protein-column",
              "Protein column",
              "The name of the column with the accessions, if the format's own is not wanted;"
                  + " <none> reads no proteins.")
          .text("");

  public static final Setting<Optional<Pattern>> INTENSITY_PATTERN =
      Setting.named(
              "intensity-pattern",
              "Intensity columns",
              "Take the columns whose names hold a match of this regular expression as the"
                  + " intensities. A group in it, as in Area (.+), is the sample's name.")
          .pattern("")
          .onlyIf(settings -> settings.get(INTENSITIES) != IntensityKind.NONE);

  public static final Setting<String> RUN_COLUMN =
      Setting.named(
              "run-column",
              "Run column",
              "In a long table, the name of the column that tells a row's sample, such as"
                  + " Experiment to sum MaxQuant's fractions; <none> sums all runs.")
          .text("");

  public static final Setting<Optional<Pattern>> RUN_PATTERN =
      Setting.named(
              "run-pattern",
              "Run pattern",
              "A regular expression whose first group takes the sample's name out of the run"
                  + " column. Runs that get the same name are summed, as (.+)_F\\d+ does for fractions.")
          .pattern("");

  public static final Setting<Optional<Pattern>> DECOY_PATTERN =
      Setting.named(
              PeptideInput.DECOY_PATTERN.key(),
              PeptideInput.DECOY_PATTERN.label(),
              "Where a file does not flag decoys, a row is one if each of its accessions holds a"
                  + " match of this regular expression.")
          .pattern(Accessions.DECOY_PATTERN);

  public static final Output PEPTIDES =
      Output.table(
              "Peptides",
              "One row per peptide, by sequence. After these columns comes one per sample, with its"
                  + " intensities.",
              MeasuredPeptideTable.FIXED_COLUMNS)
          .plannedBy(
              plan ->
                  plan.settings().get(INTENSITIES) == IntensityKind.NONE
                      ? Optional.of(MeasuredPeptideTable.FIXED_COLUMNS)
                      : Optional.empty());

  private static final Declaration DECLARATION =
      new Declaration(
          "Peptide Table Reader",
          "Reads the peptides that a search engine identified, with their proteins and intensities.",
          """
          It recognises MaxQuant, FragPipe, DIA-NN, Spectronaut, Proteome Discoverer, Sage, Comet, \
          Percolator, PIA's CSV, mzTab, OpenMS's text files, mzIdentML, and any table with a column \
          called peptide or sequence. Files are streamed, so only the result has to fit in memory.

          The rows of one sequence (its spectra, charges and modified forms) are summed per sample. \
          An intensity of 0 is missing. Decoys and contaminants are kept and flagged; a peptide is \
          a decoy only if all its rows are. Whatever is left out is counted in a warning.

          A sample is named without what the program adds: 'LFQ intensity A_1' and \
          'D:\\data\\A_1.raw' are both A_1. A labelled channel of a long table is channel_run. The \
          columns of other tables keep their names.""",
          List.of(FILE_PORT),
          List.of(
              Declaration.Section.of("Files", FILES, FORMAT, INTENSITIES, SEPARATE_MODIFIED_FORMS),
              Declaration.Section.of("Filters", MAX_Q_VALUE, MAX_RANK, REFUSE_NEGATIVE),
              Declaration.Section.of(
                  "Columns",
                  PEPTIDE_COLUMN,
                  PROTEIN_COLUMN,
                  INTENSITY_PATTERN,
                  RUN_COLUMN,
                  RUN_PATTERN),
              Declaration.Section.of(
                  "Accessions", DECOY_PATTERN, FastaDigester.CONTAMINANT_PATTERN)),
          List.of(PEPTIDES));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    MeasuredPeptides peptides =
        PeptideFiles.read(
            execution.sources(FILES, FILE_PORT), rules(execution.settings()), execution.monitor());
    execution.set(PEPTIDES, new MeasuredPeptideTable(peptides));
  }

  private static ReadingRules rules(Settings settings) {
    return new ReadingRules(
        settings.get(FORMAT),
        settings.get(MAX_Q_VALUE),
        settings.get(MAX_RANK),
        settings.get(SEPARATE_MODIFIED_FORMS),
        settings.get(INTENSITIES),
        settings.get(REFUSE_NEGATIVE),
        new HeaderRules(
            false, settings.get(DECOY_PATTERN), settings.get(FastaDigester.CONTAMINANT_PATTERN)),
        new ReadingRules.Columns(
            column(settings, PEPTIDE_COLUMN),
            column(settings, PROTEIN_COLUMN),
            column(settings, RUN_COLUMN),
            settings.get(RUN_PATTERN),
            settings.isEnabled(INTENSITY_PATTERN)
                ? settings.get(INTENSITY_PATTERN)
                : Optional.empty()));
  }

  private static String column(Settings settings, Setting<String> setting) {
    String name = settings.get(setting).strip();
    return name.equals(ColumnChoice.AUTOMATIC) ? "" : name;
  }
}

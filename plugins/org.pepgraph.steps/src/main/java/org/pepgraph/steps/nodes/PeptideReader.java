package org.pepgraph.steps.nodes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.reading.PeptideFiles;
import org.pepgraph.core.reading.Reading;
import org.pepgraph.core.reading.ReadingRules;
import org.pepgraph.core.reading.RepeatedRows;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.core.sequence.HeaderRules;
import org.pepgraph.steps.forms.MeasuredPeptideTable;
import org.pepgraph.steps.forms.ReadingTables;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PortTable;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;

/** The result files of search engines to one table of measured peptides. */
public final class PeptideReader implements Step {
  public static final Input FILE_PORT =
      Input.optionalFiles("Peptide files", "Files to read besides those chosen in the dialog.");

  public static final Input TABLE_PORT =
      Input.optionalTable(
          "Table", "A table from another node, to be read like a file with the same columns.");

  public static final Setting<List<String>> FILES =
      Setting.named(
              "peptides",
              "Peptide files",
              "Tables of peptides or PSMs as text, Parquet or xlsx; mzTab, mzIdentML, pepXML, idXML or"
                  + " consensusXML. Text may be gzipped. Several files are merged.")
          .files(
              FILE_PORT,
              "tsv",
              "txt",
              "csv",
              "mztab",
              "mzid",
              "pin",
              "pout",
              "psms",
              "xls",
              "gz",
              "xlsx",
              "parquet",
              "psmtsv",
              "xml",
              "pepxml",
              "idxml",
              "consensusxml");

  public static final Setting<PeptideFormat> FORMAT =
      Setting.named("format", "Format", "Needed only if a file is not recognised, or wrongly.")
          .oneOf(PeptideFormat.AUTO);

  public static final Setting<Double> MAX_Q_VALUE =
      Setting.named(
              "max-q-value",
              "Maximum q-value",
              "Leave out rows with a higher q-value, where a file has them. 1 keeps all, even the matches that the program rejected.")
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
              "In a long table, the name of the column that tells a row's sample, or several"
                  + " separated by commas; <none> sums all runs.")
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
          .pattern(Accessions.DECOY_PATTERN)
          .formerly(Accessions.FIRST_DECOY_PATTERN);

  public static final Setting<Boolean> PROPHET =
      Setting.named(
              "prophet-error-rates",
              "Use Prophet error rates",
              "In pepXML, take the error rate that PeptideProphet or iProphet lists for a match's probability as its q-value.")
          .flag(false);

  public static final Setting<String> SHEET =
      Setting.named(
              "sheet",
              "Sheet",
              "The sheet of a workbook, if not the one that is found to hold peptides.")
          .text("");

  public static final Setting<Boolean> JOIN_FRACTIONS =
      Setting.named(
              "join-fractions",
              "Join fractions",
              "Sum the runs that a file declares to be fractions of one sample or plex.")
          .flag(true);

  public static final Setting<RepeatedRows> REPEATED_ROWS =
      Setting.named(
              "repeated-rows",
              "Repeated rows",
              "What to do with several rows of one precursor and sample. auto: as the format has it. distinct:"
                  + " add different values, and count equal ones once. largest: take the largest, as for"
                  + " matches of one peak. all: add every row.")
          .oneOf(RepeatedRows.AUTO);

  public static final Setting<Boolean> REFUSE_UNCLEAR =
      Setting.named(
              "refuse-unclear",
              "Refuse unclear intensities",
              "Stop where the intensities of a table can be read in several ways, instead of going on without them.")
          .flag(false);

  public static final Setting<String> SEPARATORS =
      Setting.named(
              "accession-separators",
              "Accession separators",
              "The characters between the accessions in a cell, if not those of the format.")
          .text("");

  public static final Setting<String> TAGS =
      Setting.named(
              "modification-tags",
              "Modification tags",
              "Lower-case words within peptides that are modifications and not residues, separated by"
                  + " commas. Usual ones such as ph and ox are known.")
          .text("");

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
          It recognises the results of MaxQuant, FragPipe, DIA-NN, AlphaDIA, Spectronaut, SpectroMine, \
          Proteome Discoverer, Sage, MetaMorpheus, FlashLFQ, AlphaPept, OpenSWATH, PEAKS, Proline, \
          Skyline, MS-GF+, Comet, Percolator, mokapot, PIA and OpenMS; MSstats tables, mzTab, mzIdentML \
          and pepXML; and any table with a column called peptide or sequence. Files are streamed.

          Each signal (a peak, a fragment or a spectrum's reporter ion) counts once, however many rows \
          repeat it, and not at all if the program rejected it. The signals of a sequence are summed per \
          sample. An intensity of 0 is missing. Decoys and contaminants are kept and flagged; a peptide \
          is a decoy only if all its rows are. The second table says how each file was read.

          A sample is named without what the program adds: 'LFQ intensity A_1' and \
          'D:\\data\\A_1.raw' are both A_1. A labelled channel of a long table is channel_run. The \
          columns of other tables keep their names.""",
          List.of(FILE_PORT, TABLE_PORT),
          List.of(
              Declaration.Section.of(
                  "Files", FILES, FORMAT, SHEET, INTENSITIES, SEPARATE_MODIFIED_FORMS),
              Declaration.Section.of(
                  "Filters", MAX_Q_VALUE, MAX_RANK, PROPHET, REFUSE_NEGATIVE, REFUSE_UNCLEAR),
              Declaration.Section.of(
                  "Columns",
                  PEPTIDE_COLUMN,
                  PROTEIN_COLUMN,
                  INTENSITY_PATTERN,
                  RUN_COLUMN,
                  RUN_PATTERN,
                  JOIN_FRACTIONS,
                  REPEATED_ROWS),
              Declaration.Section.of(
                  "Names", DECOY_PATTERN, FastaDigester.CONTAMINANT_PATTERN, SEPARATORS, TAGS)),
          List.of(PEPTIDES, ReadingTables.ACCOUNT, ReadingTables.SAMPLES));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Optional<Input> insteadOfFiles() {
    return Optional.of(TABLE_PORT);
  }

  @Override
  public void run(Execution execution) {
    List<SourceTable> tables =
        execution
            .optionalTable(TABLE_PORT)
            .<SourceTable>map(table -> new PortTable(table, TABLE_PORT))
            .stream()
            .toList();
    List<Source> files =
        tables.isEmpty()
            ? execution.sources(FILES, FILE_PORT)
            : execution.optionalSources(FILES, FILE_PORT);
    Reading reading =
        PeptideFiles.read(files, tables, rules(execution.settings()), execution.monitor());
    if (reading.statesOtherConditions()) {
      execution
          .monitor()
          .warn(
              "The file groups the samples into other conditions than their names do. The table of samples has those, and can serve as the design.");
    }
    execution.set(PEPTIDES, new MeasuredPeptideTable(reading.peptides()));
    ReadingTables.set(execution, reading);
  }

  private static ReadingRules rules(Settings settings) {
    return new ReadingRules(
        settings.get(FORMAT),
        new ReadingRules.Filters(
            settings.get(MAX_Q_VALUE), settings.get(MAX_RANK), settings.get(PROPHET), true),
        new ReadingRules.Columns(
            column(settings, PEPTIDE_COLUMN),
            column(settings, PROTEIN_COLUMN),
            "",
            column(settings, RUN_COLUMN),
            settings.get(RUN_PATTERN),
            settings.isEnabled(INTENSITY_PATTERN)
                ? settings.get(INTENSITY_PATTERN)
                : Optional.empty(),
            settings.get(SHEET).strip()),
        new ReadingRules.Names(
            new HeaderRules(
                false,
                settings.get(DECOY_PATTERN),
                settings.get(FastaDigester.CONTAMINANT_PATTERN)),
            Optional.of(settings.get(SEPARATORS)).filter(given -> !given.isEmpty()),
            DelimitedList.split(settings.get(TAGS), ","),
            false),
        new ReadingRules.Intensities(
            settings.get(INTENSITIES),
            settings.get(REFUSE_NEGATIVE),
            settings.get(REFUSE_UNCLEAR),
            settings.get(REPEATED_ROWS),
            settings.get(JOIN_FRACTIONS)),
        settings.get(SEPARATE_MODIFIED_FORMS));
  }

  private static String column(Settings settings, Setting<String> setting) {
    String name = settings.get(setting).strip();
    return name.equals(ColumnChoice.AUTOMATIC) ? "" : name;
  }
}

package org.pepgraph.steps.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.TextInput;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.sequence.FastaReader;
import org.pepgraph.core.sequence.HeaderRules;
import org.pepgraph.core.transcripts.Transcriptome;
import org.pepgraph.steps.files.TextTable;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

/** The expressed transcripts and the protein-to-transcript map, each from a file or a table. */
public final class TranscriptInput {
  public static final Input EXPRESSED =
      Input.optionalTable(
          "Transcripts",
          "One row per transcript, with or without its expression. Replaces the file.");
  public static final Input MAP =
      Input.optionalTable(
          "Protein to transcript",
          "One row per pair of a protein and a transcript, or the FASTA Digester's proteins if they"
              + " have Ensembl or GENCODE headers. Replaces the file.");

  public static final Setting<List<String>> EXPRESSED_FILES =
      Setting.named(
              "transcripts",
              "Transcript files",
              "The ids of the expressed transcripts, parted by white space; or a table with an"
                  + " expression column, as from Salmon, kallisto or RSEM. One file that shows a"
                  + " transcript expressed is enough.")
          .files(EXPRESSED, "txt", "tsv", "csv", "sf", "results", "gz");

  public static final Setting<ColumnChoice> TRANSCRIPT =
      Setting.named(
              "transcript-column",
              "Transcript column",
              "The ids in a table; by default those of a usual name, or else the first column.")
          .optionalColumn(
              EXPRESSED,
              Columns.NAMES,
              List.of("transcript", "transcript id", "target id", "tracking id", "t name", "name"));

  public static final Setting<ColumnChoice> EXPRESSION =
      Setting.named(
              "expression-column",
              "Expression column",
              "By default TPM, FPKM or expression. Without one, every transcript that is listed is expressed.")
          .optionalColumn(
              EXPRESSED,
              Set.of(Column.Type.TEXT, Column.Type.INTEGER, Column.Type.NUMBER),
              List.of("tpm", "fpkm", "rpkm", "expression"));

  public static final Setting<Double> MIN_EXPRESSION =
      Setting.named(
              "min-expression",
              "Minimum expression",
              "A transcript is expressed if it has at least this value.")
          .number(1, 0, 1e12);

  public static final Setting<List<String>> MAP_FILES =
      Setting.named(
              "protein-to-transcript",
              "Map files",
              "A protein and a transcript per line, with or without a header; or a FASTA file with"
                  + " Ensembl or GENCODE headers.")
          .files(MAP, "txt", "tsv", "csv", "fasta", "fa", "gz");

  public static final Setting<Boolean> IGNORE_VERSIONS =
      Setting.named(
              "ignore-versions",
              "Ignore version suffixes",
              "ENST00000398344.4 is ENST00000398344, and likewise for proteins.")
          .flag(false);

  private static final Pattern PROTEIN_HEADER =
      Pattern.compile("(?i)\\D*(protein|peptide|accession)\\D*");
  private static final Pattern TRANSCRIPT_HEADER = Pattern.compile("(?i)\\D*transcript\\D*");

  private final Execution execution;
  private final Monitor monitor;
  private final Transcriptome transcriptome;

  private TranscriptInput(Execution execution, Monitor monitor) {
    this.execution = execution;
    this.monitor = monitor;
    this.transcriptome = new Transcriptome(execution.get(IGNORE_VERSIONS));
  }

  public static Transcriptome read(Execution execution, Monitor monitor) {
    TranscriptInput input = new TranscriptInput(execution, monitor);
    execution
        .optionalTable(EXPRESSED)
        .ifPresentOrElse(
            input::expressed,
            () -> execution.sources(EXPRESSED_FILES, EXPRESSED).forEach(input::expressed));
    execution
        .optionalTable(MAP)
        .ifPresentOrElse(input::map, () -> execution.sources(MAP_FILES, MAP).forEach(input::map));
    if (!input.transcriptome.hasMap()) {
      throw new InputException(
          "The protein-to-transcript map is empty. It needs a protein and a transcript per row, or"
              + " Ensembl or GENCODE headers.");
    }
    return input.transcriptome;
  }

  private void expressed(Source file) {
    Source source = TextInput.remembered(file, monitor);
    ColumnChoice expression = execution.get(EXPRESSION);
    ColumnChoice transcript = execution.get(TRANSCRIPT);
    Predicate<List<Column>> isHeader =
        columns -> expression.isIn(columns) || transcript.isIn(columns);
    try (TextTable table =
        new TextTable(source, monitor, header -> isHeader.test(TextTable.columns(header)))) {
      if (isHeader.test(table.columns()) || expression.isNamed() || transcript.isNamed()) {
        table.require(List.of(expression, transcript));
        expressed(table);
        return;
      }
    }
    TextInput.forEachLine(
        source,
        monitor,
        (text, line) -> {
          String[] ids = text.replace("\"", "").strip().split("[\\s,;]+", -1);
          if (ids.length > 1
              && !Numbers.isNumber(ids[0])
              && Numbers.isNumber(ids[ids.length - 1])) {
            throw InputException.at(
                source,
                line,
                "this looks like a table of expression values. Give it a header and name the expression column.");
          }
          Arrays.stream(ids).filter(id -> !id.isEmpty()).forEach(transcriptome::addExpressed);
        });
  }

  private void expressed(Table table) {
    if (table.columns().isEmpty()) {
      throw new InputException("The table of transcripts has no columns.");
    }
    int transcript = Math.max(0, execution.get(TRANSCRIPT).locate(table.columns()));
    int expression = execution.get(EXPRESSION).locate(table.columns());
    double threshold = execution.get(MIN_EXPRESSION);
    if (expression < 0 && table.columns().size() > 1) {
      monitor.warn(
          "The table of transcripts has no expression column, so all its rows count as expressed. If it has one, name it as the expression-column.");
    }
    Tally incomplete = new Tally();
    table.scan(
        monitor,
        row -> {
          double value =
              expression < 0
                  ? threshold
                  : row.number(expression, table.columns().get(expression).name());
          if (row.text(transcript).isEmpty() || Double.isNaN(value)) {
            incomplete.add(row.place());
          } else if (value >= threshold) {
            transcriptome.addExpressed(row.text(transcript));
          }
        });
    incomplete.warn(monitor, "Transcripts without an id or a value, taken as not expressed");
  }

  private void map(Source file) {
    Source source = TextInput.remembered(file, monitor);
    if (FastaReader.isFasta(source, monitor)) {
      map(new ProteinTable(FastaReader.read(List.of(source), HeaderRules.DEFAULT, monitor)));
      return;
    }
    try (TextTable table =
        new TextTable(
            source, monitor, header -> header.stream().filter(c -> !c.isBlank()).count() > 1)) {
      if (table.columns().size() < 2) {
        throw InputException.at(
            source, 1, "a line must hold a protein and a transcript, parted by a tab.");
      } else if (find(table, PROTEIN_HEADER) < 0 || find(table, TRANSCRIPT_HEADER) < 0) {
        table.readHeaderAsRow();
      }
      map(table);
    }
  }

  private void map(Table table) {
    int accession = Column.indexOf(table.columns(), "accession");
    int description = Column.indexOf(table.columns(), "description");
    boolean named = find(table, PROTEIN_HEADER) >= 0 && find(table, TRANSCRIPT_HEADER) >= 0;
    if (!named && accession >= 0 && description >= 0) {
      table.scan(
          monitor, row -> transcriptome.addHeader(row.text(accession), row.text(description)));
      return;
    } else if (table.columns().size() < 2) {
      throw new InputException("The protein-to-transcript map needs two columns.");
    }
    int protein = named ? find(table, PROTEIN_HEADER) : 0;
    int transcript = named ? find(table, TRANSCRIPT_HEADER) : 1;
    Tally incomplete = new Tally();
    table.scan(
        monitor,
        row -> {
          List<String> transcripts = row.names(transcript, ";");
          if (row.text(protein).isEmpty() || transcripts.isEmpty()) {
            incomplete.add(row.place());
          } else {
            transcripts.forEach(id -> transcriptome.addCoding(row.text(protein), id));
          }
        });
    incomplete.warn(monitor, "Rows of the map that lack a protein or a transcript");
  }

  private static int find(Table table, Pattern header) {
    return IntStream.range(0, table.columns().size())
        .filter(i -> header.matcher(table.columns().get(i).name()).matches())
        .findFirst()
        .orElse(-1);
  }
}

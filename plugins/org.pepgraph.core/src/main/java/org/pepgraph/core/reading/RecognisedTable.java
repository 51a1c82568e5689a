package org.pepgraph.core.reading;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.PlainTables;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.monitor.Monitor;

/**
 * A table that reaches a step from another node, read row by row with the recogniser that reads
 * files. The step keeps the rows; this tells it what each one says.
 */
public final class RecognisedTable {
  /**
   * What a row says.
   *
   * @param decoy whether the row is flagged as one, or has only decoy proteins
   */
  public record Match(List<String> proteins, boolean decoy) {}

  /** A column of intensities, with the name of its sample. */
  public record SampleColumn(int position, String sample) {}

  private final FileReading reading;
  private final HitColumns hits;

  public RecognisedTable(SourceTable table, ReadingRules rules, Monitor monitor) {
    reading = new Merger(rules, monitor).begin(table.name(), monitor);
    hits = new TableReader(table, reading).hits();
  }

  /** The row's peptide, with any lower-case tags in parentheses. */
  public String peptide(SourceRow row) {
    return hits.seenPeptide(row);
  }

  public List<String> proteins(SourceRow row) {
    return hits.proteins(row);
  }

  /** Null, and counted, for a match that the program has rejected. */
  public @Nullable Match read(SourceRow row) {
    Hit hit = hits.hit(row, "", List.of());
    return reading.admit(hit) ? new Match(hit.proteins(), hit.decoy()) : null;
  }

  /** The samples of a table of peptides or protein groups with a column of logarithms for each. */
  public static List<SampleColumn> logarithms(
      SourceTable table, ReadingRules rules, Monitor monitor) {
    FileReading reading = new Merger(rules, monitor).begin(table.name(), monitor);
    TableReader reader =
        table.header().contains("protein_group")
            ? new TableReader(table, PlainTables.PEPGRAPH, reading)
            : new TableReader(table, reading);
    try {
      List<SampleColumn> columns =
          reader.choice(reader.usedBeside(new BitSet()), true).stream()
              .flatMap(choice -> choice.columns().stream())
              .map(column -> new SampleColumn(column.position(), column.name()))
              .toList();
      reading.report();
      return columns;
    } catch (UnclearIntensities e) {
      throw reading.fault(String.valueOf(e.getMessage()));
    }
  }

  /** Warns of what was left out or is doubtful. */
  public void report() {
    reading.report();
  }
}

package org.pepgraph.core.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.pepgraph.core.containers.InputFile;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.Formats;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.peptides.PeptideNotation;

/** Picks the table of peptides in a workbook or a Parquet file. */
final class Sheets {
  private Sheets() {}

  /**
   * The sheet that the user named; else the one whose format is best known, the first of equals.
   */
  static SourceTable withPeptides(
      InputFile file, Function<List<String>, Optional<Format>> formats, FileReading reading) {
    List<SourceTable> tables =
        file.tables(reading.rules().columns().sheet(), header -> formats.apply(header).isPresent());
    ToIntFunction<SourceTable> rank =
        table ->
            formats
                .apply(table.header())
                .map(
                    format ->
                        format.is(Trait.UNKNOWN_ORIGIN)
                            ? Formats.ALL.size()
                            : Formats.ALL.indexOf(format))
                .orElse(Integer.MAX_VALUE);
    // A summary may have a column that counts peptides.
    List<SourceTable> holding =
        tables.size() == 1
            ? tables
            : tables.stream().filter(table -> holdsPeptides(table, formats, reading)).toList();
    SourceTable best = holding.stream().min(Comparator.comparingInt(rank)).orElse(tables.get(0));
    holding.stream()
        .filter(table -> table != best)
        .forEach(
            table ->
                reading.tally(
                    "further sheets with peptides, which 'Sheet' (--sheet) can choose instead",
                    table.name()));
    if (!best.name().equals(file.name())) {
      reading.account().note(Account.Item.FORMAT, "xlsx workbook", best.name());
    }
    return best;
  }

  private static boolean holdsPeptides(
      SourceTable table, Function<List<String>, Optional<Format>> formats, FileReading reading) {
    Header header = new Header(table.header());
    String chosen = reading.rules().columns().sequence();
    int column =
        chosen.isEmpty()
            ? formats
                .apply(table.header())
                .map(format -> header.first(format.selector(Role.SEQUENCE)))
                .orElse(-1)
            : header.named(chosen);
    AtomicLong balance = new AtomicLong();
    if (column >= 0) {
      new Survey(table, reading.monitor())
          .scan(
              Survey.only(column),
              row -> {
                String sequence = PeptideNotation.bare(row.text(column));
                boolean peptide =
                    sequence != null && sequence.length() <= TableReader.LONGEST_USUAL_PEPTIDE;
                balance.addAndGet(peptide ? 1 : row.text(column).isEmpty() ? 0 : -1);
              });
    }
    return balance.get() > 0;
  }
}

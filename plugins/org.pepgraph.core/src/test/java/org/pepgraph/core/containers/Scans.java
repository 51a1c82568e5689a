package org.pepgraph.core.containers;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.monitor.Monitor;

/** Reads tables whole, for comparing them. */
final class Scans {
  static final Monitor QUIET = Monitor.warningsTo(warning -> {});

  private Scans() {}

  static BitSet all(SourceTable table) {
    BitSet columns = new BitSet();
    columns.set(0, table.header().size());
    return columns;
  }

  static <T> List<T> each(SourceTable table, Function<SourceRow, T> reading) {
    List<T> read = new ArrayList<>();
    table.scan(all(table), QUIET, row -> read.add(reading.apply(row)));
    return read;
  }

  /** Each row's cells, joined by bars. */
  static List<String> lines(SourceTable table) {
    return each(
        table,
        row ->
            IntStream.range(0, row.width()).mapToObj(row::text).collect(Collectors.joining("|")));
  }

  static List<Object> row(Object... cells) {
    return Arrays.asList(cells);
  }

  static String refusal(Runnable reading) {
    return assertThrows(InputException.class, reading::run).getMessage();
  }

  /** Holds a scan to reporting rising progress, and to stopping when it is cancelled half way. */
  static void checkCancellation(SourceTable table) {
    List<Double> fractions = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String activity, double fraction) {
            fractions.add(fraction);
          }

          @Override
          public void checkCancelled() {
            if (fractions.stream().anyMatch(fraction -> fraction > 0.5)) {
              throw new CancellationException();
            }
          }

          @Override
          public void warn(String message) {}
        };
    assertThrows(CancellationException.class, () -> table.scan(all(table), monitor, row -> {}));
    assertEquals(fractions.stream().sorted().toList(), fractions);
  }
}

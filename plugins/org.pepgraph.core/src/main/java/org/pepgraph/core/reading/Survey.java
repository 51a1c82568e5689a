package org.pepgraph.core.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.monitor.Monitor;

/** Looks through all rows of a table before a decision is taken on it, and only if one is due. */
final class Survey {
  /** For a section of a file, whose rows can be read only once. */
  static final Survey NONE = new Survey(null, Monitor.warningsTo(warning -> {}));

  private static final int BINARY_ORDERS = 128;

  /** What the cells of a column hold. It does not depend on their order. */
  static final class Cells {
    long numbers;
    long texts;
    boolean fractions;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    private final long[] byOrder = new long[BINARY_ORDERS];

    private void add(double value) {
      numbers++;
      fractions |= value != Math.rint(value);
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      if (value > 0) {
        byOrder[
            Math.max(
                0, Math.min(BINARY_ORDERS - 1, Math.getExponent(value) + BINARY_ORDERS / 2))]++;
      }
    }

    /** Whether there are numbers, and at least as many as texts. */
    boolean areNumbers() {
      return numbers > 0 && numbers >= texts;
    }

    boolean areEmpty() {
      return numbers + texts == 0;
    }

    /** The median of the positive numbers, to a factor of two; 0 if there are none. */
    double size() {
      long half = Arrays.stream(byOrder).sum() / 2;
      for (int order = 0; order < BINARY_ORDERS; order++) {
        half -= byOrder[order];
        if (half < 0) {
          return Math.scalb(1.5, order - BINARY_ORDERS / 2);
        }
      }
      return 0;
    }
  }

  private final @Nullable SourceTable table;
  private final Monitor monitor;
  private final Map<Integer, Cells> known = new HashMap<>();

  Survey(@Nullable SourceTable table, Monitor monitor) {
    this.table = table;
    this.monitor = monitor;
  }

  void scan(BitSet columns, Consumer<SourceRow> rows) {
    if (table != null) {
      table.scan(columns, monitor.part(0, 0), rows);
    }
  }

  SourceTable.Content content(int column) {
    return table == null ? SourceTable.Content.UNKNOWN : table.content(column);
  }

  /** Whether any cell of the column passes the test. */
  boolean any(int column, Predicate<String> test) {
    AtomicBoolean found = new AtomicBoolean();
    scan(only(column), row -> found.set(found.get() || test.test(row.text(column))));
    return found.get();
  }

  /** Looks at these columns in one pass, so that {@link #cells} has them. */
  void prepare(Collection<Integer> columns) {
    int[] wanted = columns.stream().mapToInt(c -> c).filter(c -> !known.containsKey(c)).toArray();
    if (wanted.length == 0) {
      return;
    }
    Cells[] cells = Stream.generate(Cells::new).limit(wanted.length).toArray(Cells[]::new);
    scan(
        only(wanted),
        row -> {
          for (int i = 0; i < wanted.length; i++) {
            add(row, wanted[i], cells[i]);
          }
        });
    IntStream.range(0, wanted.length).forEach(i -> known.put(wanted[i], cells[i]));
  }

  Cells cells(int column) {
    prepare(List.of(column));
    return Objects.requireNonNull(known.get(column));
  }

  private void add(SourceRow row, int column, Cells cells) {
    if (content(column) == SourceTable.Content.NUMBERS) {
      double value = row.number(column);
      if (!Double.isNaN(value)) {
        cells.add(value);
      }
      return;
    }
    String cell = row.text(column).strip();
    if (cell.isEmpty()) {
      return;
    } else if (Numbers.isNumber(cell)) {
      cells.add(Numbers.roughly(cell));
    } else if (!Numbers.isMissing(cell)) {
      cells.texts++;
    }
  }

  static BitSet only(int... columns) {
    BitSet set = new BitSet();
    Arrays.stream(columns).filter(column -> column >= 0).forEach(set::set);
    return set;
  }
}

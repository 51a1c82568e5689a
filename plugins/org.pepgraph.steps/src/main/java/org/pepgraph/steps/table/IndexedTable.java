package org.pepgraph.steps.table;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;

/** A table that makes any cell on demand, so that a host can show it without storing its rows. */
public interface IndexedTable extends Table {
  int size();

  /** Prepares to give cells, which may take a sort. The result serves one thread. */
  Lookup lookup();

  /** The cells of a table. Rows may be asked for in any order, but are fastest in their own. */
  interface Lookup {
    @Nullable Object cell(int row, int column);
  }

  /** The number that a row had before any rows were left out. */
  default int originalRow(int row) {
    return row;
  }

  /** Whether it is known that no value stands twice in a column. */
  default boolean isDistinct(int column) {
    return false;
  }

  @Override
  default int count(Monitor monitor) {
    return size();
  }

  @Override
  default void scan(Monitor monitor, Consumer<Row> rows) {
    monitor.advance("Writing rows", 0);
    Lookup lookup = lookup();
    int width = columns().size();
    ComputedTable.scan(
        size(),
        row -> {
          @Nullable Object[] cells = new Object[width];
          for (int column = 0; column < width; column++) {
            cells[column] = lookup.cell(row, column);
          }
          return cells;
        },
        monitor,
        rows);
  }
}

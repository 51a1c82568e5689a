package org.pepgraph.steps.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;

/** A table whose rows are computed from their number. */
public abstract class ComputedTable implements Table {
  private static final int ROWS_PER_REPORT = 1024;

  private final List<Column> columns;

  protected ComputedTable(List<Column> columns) {
    this.columns = List.copyOf(columns);
  }

  protected abstract int size();

  /** Prepares one scan and returns the function from row number to cells. */
  protected abstract IntFunction<@Nullable Object[]> cells(Monitor monitor);

  @Override
  public final List<Column> columns() {
    return columns;
  }

  @Override
  public final void scan(Monitor monitor, Consumer<Row> rows) {
    IntFunction<@Nullable Object[]> cells = cells(monitor);
    scan(size(), cells, monitor, rows);
  }

  static void scan(
      int size, IntFunction<@Nullable Object[]> cells, Monitor monitor, Consumer<Row> rows) {
    for (int row = 0; row < size; row++) {
      if (row % ROWS_PER_REPORT == 0) {
        monitor.advance("Writing rows", (double) row / size);
      }
      rows.accept(new Cells(row, cells.apply(row)));
    }
  }
}

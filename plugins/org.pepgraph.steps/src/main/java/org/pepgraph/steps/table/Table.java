package org.pepgraph.steps.table;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pepgraph.core.monitor.Monitor;

/**
 * Rows under named columns. A table that a step returns is a view of its result and makes rows only
 * when it is scanned, so the next step can take the result itself instead.
 */
public interface Table {
  List<Column> columns();

  /** Passes on every row in order, reporting progress and stopping if cancelled. */
  void scan(Monitor monitor, Consumer<Row> rows);

  /**
   * The step's table that this one shows in its first columns, row for row; else this one. Whoever
   * takes the result behind it must give the same answer as from the rows, under any settings.
   */
  default Table origin() {
    return this;
  }

  /** The number of rows, which takes a scan. */
  default int count(Monitor monitor) {
    AtomicInteger rows = new AtomicInteger();
    scan(monitor, row -> rows.incrementAndGet());
    return rows.get();
  }

  /** A view of the rows that pass a test. */
  default Table filter(Predicate<Row> keep) {
    Table all = this;
    return new Table() {
      @Override
      public List<Column> columns() {
        return all.columns();
      }

      @Override
      public void scan(Monitor monitor, Consumer<Row> rows) {
        all.scan(
            monitor,
            row -> {
              if (keep.test(row)) {
                rows.accept(row);
              }
            });
      }
    };
  }
}

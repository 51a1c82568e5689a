package org.pepgraph.steps.table;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.pepgraph.core.monitor.Monitor;

/** Some rows of a table, chosen by their number from 0. They keep all columns and their order. */
public record SelectedTable(Table base, IntPredicate keep) implements Table {
  @Override
  public List<Column> columns() {
    return base.columns();
  }

  @Override
  public void scan(Monitor monitor, Consumer<Row> rows) {
    AtomicInteger number = new AtomicInteger();
    base.filter(row -> keep.test(number.getAndIncrement())).scan(monitor, rows);
  }
}

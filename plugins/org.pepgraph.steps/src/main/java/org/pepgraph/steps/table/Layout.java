package org.pepgraph.steps.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;

/** The columns of a table with one row per {@code T}, each beside the code that fills it. */
public final class Layout<T> {
  private final List<Column> columns;
  private final List<Function<T, @Nullable Object>> getters;

  public Layout() {
    this(List.of(), List.of());
  }

  private Layout(List<Column> columns, List<Function<T, @Nullable Object>> getters) {
    this.columns = columns;
    this.getters = getters;
  }

  /** This layout with one more column. */
  public Layout<T> with(Column column, Function<T, @Nullable Object> getter) {
    List<Column> moreColumns = new ArrayList<>(columns);
    List<Function<T, @Nullable Object>> moreGetters = new ArrayList<>(getters);
    moreColumns.add(column);
    moreGetters.add(getter);
    return new Layout<>(List.copyOf(moreColumns), moreGetters);
  }

  public List<Column> columns() {
    return columns;
  }

  public @Nullable Object[] cells(T item) {
    @Nullable Object[] cells = new Object[getters.size()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = getters.get(column).apply(item);
    }
    return cells;
  }

  public Table table(List<T> items) {
    return table(() -> items);
  }

  /** The table of items that are made only if it is scanned. */
  public Table table(Supplier<List<T>> items) {
    return new Table() {
      @Override
      public List<Column> columns() {
        return columns;
      }

      @Override
      public void scan(Monitor monitor, Consumer<Row> rows) {
        new Rows(items.get()).scan(monitor, rows);
      }
    };
  }

  /** The table of items that are too many to keep, and are passed on one by one in each scan. */
  public Table streamed(BiConsumer<Monitor, Consumer<T>> items) {
    return new Table() {
      @Override
      public List<Column> columns() {
        return columns;
      }

      @Override
      public void scan(Monitor monitor, Consumer<Row> rows) {
        AtomicInteger number = new AtomicInteger();
        items.accept(
            monitor, item -> rows.accept(new Cells(number.getAndIncrement(), cells(item))));
      }
    };
  }

  private final class Rows extends ComputedTable {
    private final List<T> items;

    Rows(List<T> items) {
      super(columns);
      this.items = items;
    }

    @Override
    protected int size() {
      return items.size();
    }

    @Override
    protected IntFunction<@Nullable Object[]> cells(Monitor monitor) {
      return row -> Layout.this.cells(items.get(row));
    }
  }
}

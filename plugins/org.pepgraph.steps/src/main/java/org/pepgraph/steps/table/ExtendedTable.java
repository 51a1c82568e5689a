package org.pepgraph.steps.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;

/**
 * An input table with further columns, which keeps the user's own columns and row order. An added
 * column takes the place of one with the same name.
 *
 * @param cells gives the added cells for a row number, counted from 0
 */
public record ExtendedTable(Table base, List<Column> added, IntFunction<@Nullable Object[]> cells)
    implements Table {

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(base.columns());
    for (Column column : added) {
      int existing = Column.indexOf(columns, column.name());
      if (existing < 0) {
        columns.add(column);
      } else {
        columns.set(existing, column);
      }
    }
    return columns;
  }

  @Override
  public Table origin() {
    Table origin = base.origin();
    boolean replaces =
        added.stream().anyMatch(c -> Column.indexOf(origin.columns(), c.name()) >= 0);
    return replaces ? this : origin;
  }

  @Override
  public void scan(Monitor monitor, Consumer<Row> rows) {
    int[] addedAt = columns().stream().mapToInt(c -> Column.indexOf(added, c.name())).toArray();
    AtomicInteger number = new AtomicInteger();
    base.scan(
        monitor,
        row -> rows.accept(new Extended(row, addedAt, cells.apply(number.getAndIncrement()))));
  }

  private record Extended(Row base, int[] addedAt, @Nullable Object[] added) implements Row {
    @Override
    public @Nullable Object get(int column) {
      return addedAt[column] < 0 ? base.get(column) : added[addedAt[column]];
    }

    @Override
    public String place() {
      return base.place();
    }
  }
}

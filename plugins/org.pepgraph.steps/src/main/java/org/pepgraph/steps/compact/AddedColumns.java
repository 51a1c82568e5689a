package org.pepgraph.steps.compact;

import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.IndexedTable;
import org.pepgraph.steps.table.Table;

/** An {@link ExtendedTable} whose added cells are stored, and no longer need the step's objects. */
record AddedColumns(IndexedTable base, List<Coded> added) implements IndexedTable {
  /**
   * A column of text or integers.
   *
   * @param valueOfRow a position among the distinct values, or -1 for a missing cell
   */
  record Coded(Column column, List<Object> values, int[] valueOfRow) {
    @Nullable Object cell(int row) {
      return valueOfRow[row] < 0 ? null : values.get(valueOfRow[row]);
    }
  }

  static boolean canHold(Column column) {
    return column.type() == Column.Type.TEXT || column.type() == Column.Type.INTEGER;
  }

  static AddedColumns of(IndexedTable base, ExtendedTable extended) {
    List<Coded> added = new ArrayList<>();
    for (Column column : extended.added()) {
      Object2IntLinkedOpenHashMap<Object> numbers = new Object2IntLinkedOpenHashMap<>();
      int[] valueOfRow = new int[base.size()];
      for (int row = 0; row < valueOfRow.length; row++) {
        Object cell = extended.cells().apply(row)[added.size()];
        valueOfRow[row] = cell == null ? -1 : numbers.computeIfAbsent(cell, c -> numbers.size());
      }
      added.add(new Coded(column, List.copyOf(numbers.keySet()), valueOfRow));
    }
    return new AddedColumns(base, added);
  }

  private ExtendedTable extended() {
    return new ExtendedTable(
        base,
        added.stream().map(Coded::column).toList(),
        row -> added.stream().map(column -> column.cell(row)).toArray());
  }

  @Override
  public List<Column> columns() {
    return extended().columns();
  }

  @Override
  public Table origin() {
    return extended().origin();
  }

  @Override
  public int size() {
    return base.size();
  }

  @Override
  public int originalRow(int row) {
    return base.originalRow(row);
  }

  @Override
  public Lookup lookup() {
    List<Column> own = extended().added();
    int[] addedAt = columns().stream().mapToInt(c -> Column.indexOf(own, c.name())).toArray();
    Lookup ofBase = base.lookup();
    return (row, column) ->
        addedAt[column] < 0 ? ofBase.cell(row, column) : added.get(addedAt[column]).cell(row);
  }
}

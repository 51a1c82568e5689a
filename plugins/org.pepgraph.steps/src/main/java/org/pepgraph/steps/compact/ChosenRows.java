package org.pepgraph.steps.compact;

import java.util.List;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.IndexedTable;

/** Some rows of a table, by their ascending numbers. */
record ChosenRows(IndexedTable base, int[] rows) implements IndexedTable {
  @Override
  public List<Column> columns() {
    return base.columns();
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public int originalRow(int row) {
    return base.originalRow(rows[row]);
  }

  @Override
  public Lookup lookup() {
    Lookup ofBase = base.lookup();
    return (row, column) -> ofBase.cell(rows[row], column);
  }
}

package org.pepgraph.steps.table;

import org.jspecify.annotations.Nullable;

/** A row that a step has computed. */
record Cells(long index, @Nullable Object[] cells) implements Row {
  @Override
  public @Nullable Object get(int column) {
    return cells[column];
  }

  @Override
  public String place() {
    return "row " + (index + 1);
  }
}

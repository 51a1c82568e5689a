package org.pepgraph.steps.files;

import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.steps.table.Row;

/** A row of a file, with every cell as text. */
record TextRow(String file, SourceRow cells) implements Row {
  @Override
  public @Nullable Object get(int column) {
    String text = cells.text(column);
    return text.isEmpty() ? null : text;
  }

  @Override
  public double number(int column, String name) {
    return cells.number(column);
  }

  @Override
  public String place() {
    return file + ", " + cells.position();
  }
}

package org.pepgraph.steps.inputs;

import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** Finds columns in a table that another step wrote, by the names that it gave them. */
public record NamedColumns(Table table, Input port) {
  /** The position of a column, or -1. */
  public int optional(Column column) {
    return Column.indexOf(table.columns(), column.name());
  }

  public int required(Column column) {
    return required(column.name());
  }

  private int required(String name) {
    int position = Column.indexOf(table.columns(), name);
    if (position < 0) {
      throw new InputException(
          "The table at the port "
              + InputException.quote(port.name())
              + " has no column "
              + InputException.quote(name)
              + ". It should be: "
              + port.help());
    }
    return position;
  }

  /** The columns that {@link SampleColumns#after} made for these samples. */
  public int[] samples(List<String> names) {
    return names.stream()
        .mapToInt(
            name -> {
              int renamed = Column.indexOf(table.columns(), "sample " + name);
              return renamed >= 0 && !names.contains("sample " + name) ? renamed : required(name);
            })
        .toArray();
  }

  /** A cell's number; NaN if it holds none or the column is absent (-1). */
  public static double number(Row row, int column) {
    return column >= 0 && row.get(column) instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }

  public static double[] numbers(Row row, int[] columns) {
    double[] values = new double[columns.length];
    Arrays.setAll(values, i -> number(row, columns[i]));
    return values;
  }
}

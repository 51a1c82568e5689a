package org.pepgraph.steps.inputs;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** A table at a port, as the readers of files see theirs. */
public final class PortTable implements SourceTable {
  private final Table table;
  private final String name;
  private final List<Column> columns;
  private final Numbers numbers = new Numbers(false);

  public PortTable(Table table, Input port) {
    this.table = table;
    this.name = "The table at the port " + InputException.quote(port.name());
    this.columns = table.columns();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> header() {
    return columns.stream().map(Column::name).toList();
  }

  @Override
  public Content content(int column) {
    return Columns.NUMERIC.contains(columns.get(column).type()) ? Content.NUMBERS : Content.TEXT;
  }

  @Override
  public void scan(BitSet wanted, Monitor monitor, Consumer<SourceRow> rows) {
    table.scan(monitor, row -> rows.accept(view(row)));
  }

  SourceRow view(Row row) {
    return new SourceRow() {
      @Override
      public String text(int column) {
        Object cell = column < 0 || column >= columns.size() ? null : row.get(column);
        if (cell instanceof List<?>) {
          return DelimitedList.join(row.names(column, ""));
        } else if (cell instanceof Double number
            && number == Math.rint(number)
            && Math.abs(number) < 1e15) {
          return Long.toString(number.longValue());
        }
        return cell == null ? "" : cell.toString().strip();
      }

      @Override
      public double number(int column) {
        if (column >= 0 && row.get(column) instanceof Number number) {
          return Double.isInfinite(number.doubleValue()) ? Double.NaN : number.doubleValue();
        }
        try {
          return numbers.parse(text(column));
        } catch (NumberFormatException e) {
          throw fault(
              "in the column "
                  + InputException.quote(columns.get(column).name())
                  + ", "
                  + e.getMessage());
        }
      }

      @Override
      public @Nullable List<String> members(int column) {
        return columns.get(column).type().isList() ? row.names(column, "") : null;
      }

      @Override
      public int width() {
        return columns.size();
      }

      @Override
      public String position() {
        return row.place();
      }

      @Override
      public InputException fault(String cause) {
        return row.fault(cause);
      }
    };
  }
}

package org.pepgraph.core.containers;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.monitor.Monitor;

/** The rows of a worksheet below its header. */
record SheetTable(String name, List<String> header, int headerRow, Supplier<SheetRows> sheet)
    implements SourceTable {
  private static final int ROWS_PER_REPORT = 256;

  @Override
  public void scan(BitSet columns, Monitor monitor, Consumer<SourceRow> consumer) {
    try (SheetRows rows = sheet.get()) {
      Row row = new Row(rows);
      for (int count = 0; rows.next(); count++) {
        if (count % ROWS_PER_REPORT == 0) {
          monitor.advance("Reading " + name, rows.fraction());
        }
        if (rows.number() > headerRow) {
          consumer.accept(row);
        }
      }
    }
  }

  private final class Row implements SourceRow {
    private final SheetRows rows;
    private final Numbers numbers = new Numbers(false);

    Row(SheetRows rows) {
      this.rows = rows;
    }

    private SheetRows.Cell cell(int column) {
      List<SheetRows.Cell> cells = rows.cells();
      SheetRows.Cell cell =
          column >= 0 && column < cells.size() ? cells.get(column) : SheetRows.Cell.EMPTY;
      if (cell.kind() == SheetRows.Kind.UNCALCULATED) {
        throw fault(
            column, "a formula has no stored result. Open the workbook in Excel and save it.");
      }
      return cell;
    }

    @Override
    public String text(int column) {
      try {
        return cell(column).text();
      } catch (Unreadable e) {
        throw Unreadable.at(name + ", " + position(), e);
      }
    }

    @Override
    public double number(int column) {
      SheetRows.Cell cell = cell(column);
      if (cell.kind() == SheetRows.Kind.DATE) {
        throw fault(
            column,
            InputException.quote(cell.text()) + " is formatted as a date, and is not a number.");
      }
      try {
        double number =
            cell.kind() == SheetRows.Kind.NUMBER ? cell.number() : numbers.parse(cell.text());
        return Double.isInfinite(number) ? Double.NaN : number;
      } catch (NumberFormatException | Unreadable e) {
        throw fault(column, String.valueOf(e.getMessage()));
      }
    }

    /** A sheet does not store the empty cells at the end of a row. */
    @Override
    public int width() {
      return Math.max(header.size(), rows.cells().size());
    }

    @Override
    public String position() {
      return "row " + rows.number();
    }

    @Override
    public InputException fault(String cause) {
      return new InputException(name + ", " + position() + ": " + cause);
    }

    private InputException fault(int column, String cause) {
      String label =
          column < header.size()
              ? InputException.quote(header.get(column))
              : "number " + (column + 1);
      return fault("in the column " + label + ", " + cause);
    }
  }
}

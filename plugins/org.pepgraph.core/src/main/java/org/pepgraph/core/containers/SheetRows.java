package org.pepgraph.core.containers;

import java.util.ArrayList;
import java.util.List;
import org.pepgraph.core.input.Numbers;

/** Steps through the rows of a worksheet that are not blank (ECMA-376, part 1, SpreadsheetML). */
final class SheetRows implements AutoCloseable {
  /** What a cell holds. */
  enum Kind {
    TEXT,
    NUMBER,
    DATE,
    /** A formula that no spreadsheet program has calculated yet. */
    UNCALCULATED
  }

  /** A cell; a number keeps the digits that the file has. */
  record Cell(Kind kind, String stored) {
    static final Cell EMPTY = new Cell(Kind.TEXT, "");

    String text() {
      return kind == Kind.NUMBER ? Decimals.text(number()) : stored;
    }

    /** Some writers store words such as INF or NaN in a numeric cell. */
    double number() {
      try {
        return Double.parseDouble(stored);
      } catch (NumberFormatException e) {
        Unreadable.require(Numbers.isMissing(stored));
        return Double.NaN;
      }
    }
  }

  private final String name;
  private final PartXml xml;
  private final List<String> strings;
  private final DateStyles styles;
  private final List<Cell> cells = new ArrayList<>();
  private final StringBuilder value = new StringBuilder();
  private int number;

  SheetRows(String name, PartXml xml, List<String> strings, DateStyles styles) {
    this.name = name;
    this.xml = xml;
    this.strings = strings;
    this.styles = styles;
  }

  /**
   * Moves to the next row. After the last, it reads on to the end, where the checksum is tested.
   */
  boolean next() {
    try {
      while (xml.nextWithin(0)) {
        if (xml.depth() == 3 && xml.name().equals("row")) {
          readRow();
          if (!cells.isEmpty()) {
            return true;
          }
        }
      }
      return false;
    } catch (RuntimeException e) {
      throw Unreadable.at(number == 0 ? name : name + ", row " + number, e);
    }
  }

  /** The row's number as the sheet shows it. */
  int number() {
    return number;
  }

  /** The cells up to the last that is not blank. */
  List<Cell> cells() {
    return cells;
  }

  List<String> texts() {
    try {
      return cells.stream().map(cell -> cell.text().strip()).toList();
    } catch (Unreadable e) {
      throw Unreadable.at(name + ", row " + number, e);
    }
  }

  double fraction() {
    return xml.fraction();
  }

  private void readRow() {
    String stated = xml.attribute("r");
    int next = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
    Unreadable.require(next > number);
    number = next;
    Limit.SHEET_ROWS.check(number);
    cells.clear();
    int column = 0;
    long characters = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("c")) {
        column = column(xml.attribute("r"), column + 1);
        Cell cell = readCell();
        if (cell.kind() == Kind.UNCALCULATED || !cell.stored().isBlank()) {
          characters += cell.stored().length();
          Limit.ROW_CHARACTERS.check(characters);
          while (cells.size() < column) {
            cells.add(Cell.EMPTY);
          }
          Unreadable.require(cells.set(column - 1, cell).equals(Cell.EMPTY));
        }
      }
    }
  }

  /** The column of a reference such as AB12, counted from 1. */
  private static int column(String reference, int otherwise) {
    int column = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + (reference.charAt(i) & 31);
      Limit.COLUMNS.check(column);
    }
    column = column == 0 ? otherwise : column;
    Limit.COLUMNS.check(column);
    return column;
  }

  private Cell readCell() {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean formula = false;
    String inline = null;
    value.setLength(0);
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "v" -> xml.appendText(value);
        case "is" -> inline = xml.richText();
        case "f" -> formula = true;
        default -> {}
      }
    }
    if (inline != null) {
      return new Cell(Kind.TEXT, inline);
    } else if (type.equals("str") || type.equals("inlineStr")) {
      return new Cell(Kind.TEXT, PartXml.unescape(value.toString()));
    }
    String stored = value.toString().strip();
    if (stored.isEmpty()) {
      return formula ? new Cell(Kind.UNCALCULATED, "") : Cell.EMPTY;
    }
    return switch (type) {
      case "s" -> new Cell(Kind.TEXT, strings.get(Integer.parseInt(stored)));
      case "b" ->
          new Cell(
              Kind.TEXT, Boolean.toString(stored.equals("1") || stored.equalsIgnoreCase("true")));
      case "e" -> Cell.EMPTY;
      case "d" -> new Cell(Kind.DATE, stored);
      case "", "n" -> {
        Cell cell = new Cell(Kind.NUMBER, stored);
        boolean date = styles.isDate(style.isEmpty() ? 0 : Integer.parseInt(style));
        yield date ? new Cell(Kind.DATE, styles.text(cell.number())) : cell;
      }
      default -> throw Unreadable.damaged();
    };
  }

  @Override
  public void close() {
    xml.close();
  }
}

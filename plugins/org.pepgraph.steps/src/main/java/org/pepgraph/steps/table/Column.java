package org.pepgraph.steps.table;

import java.util.List;

/**
 * A column of a table.
 *
 * @param help what it holds, for the node description and the manual; empty for users' columns
 */
public record Column(String name, Type type, String help) {
  /** What a cell holds. Any cell may be missing, which is {@code null}. */
  public enum Type {
    /** A {@link String}. */
    TEXT,
    /** An {@link Integer}; or a {@link Long} for a count beyond that, which only files take. */
    INTEGER,
    /** A {@link Double}. */
    NUMBER,
    /** A {@link Boolean}. */
    FLAG,
    /** A {@code List<String>}. */
    LIST,
    /** A list of protein node labels. As labels hold semicolons, files join them by commas. */
    NODE_LIST,
    /** A type that steps do not read and only pass on; its cells read as their text. */
    OTHER;

    public boolean isList() {
      return this == LIST || this == NODE_LIST;
    }
  }

  public static Column text(String name, String help) {
    return new Column(name, Type.TEXT, help);
  }

  public static Column integer(String name, String help) {
    return new Column(name, Type.INTEGER, help);
  }

  public static Column number(String name, String help) {
    return new Column(name, Type.NUMBER, help);
  }

  public static Column flag(String name, String help) {
    return new Column(name, Type.FLAG, help);
  }

  public static Column list(String name, String help) {
    return new Column(name, Type.LIST, help);
  }

  /** The position of the column with exactly this name, or -1. */
  public static int indexOf(List<Column> columns, String name) {
    return columns.stream().map(Column::name).toList().indexOf(name);
  }
}

package org.pepgraph.steps.step;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.table.Column;

/**
 * The user's choice of a column, which is looked up only once the table is known.
 *
 * @param usual the names to try, best first and in any case, if the choice is automatic
 * @param finder is asked before those, and gives a position or -1
 */
public record ColumnChoice(
    String label,
    Editor.ColumnOf editor,
    List<String> usual,
    ToIntFunction<List<Column>> finder,
    String name) {
  public static final String AUTOMATIC = "<automatic>";
  public static final String NONE = "<none>";

  private static final int NAMED_COLUMNS = 12;

  public Input input() {
    return editor.input();
  }

  /** Whether the user has named the column. */
  public boolean isNamed() {
    return !name.isBlank() && !name.equals(AUTOMATIC) && !(name.equals(NONE) && editor.optional());
  }

  /** The column's position; -1 if it is optional and absent. */
  public int locate(List<Column> columns) {
    if (name.equals(NONE) && editor.optional()) {
      return -1;
    }
    if (isNamed()) {
      int index = Column.indexOf(columns, name);
      if (index < 0) {
        throw fault("there is no column " + InputException.quote(name) + ". " + listing(columns));
      } else if (!fits(columns.get(index))) {
        throw fault("column " + InputException.quote(name) + " does not hold " + types() + ".");
      }
      return index;
    }
    int found = finder.applyAsInt(columns);
    if (found >= 0 && fits(columns.get(found))) {
      return found;
    }
    for (String wanted : usual) {
      int exact = Column.indexOf(columns, wanted);
      if (exact >= 0 && fits(columns.get(exact))) {
        return exact;
      }
      for (int index = 0; index < columns.size(); index++) {
        Column column = columns.get(index);
        if (fits(column) && spelling(column.name()).equals(spelling(wanted))) {
          return index;
        }
      }
    }
    if (editor.optional()) {
      return -1;
    }
    String names = String.join(", ", usual.subList(0, Math.min(3, usual.size())));
    throw fault(
        "no column of "
            + types()
            + " has a usual name ("
            + names
            + "), so choose one. "
            + listing(columns));
  }

  public boolean isIn(List<Column> columns) {
    try {
      return locate(columns) >= 0;
    } catch (InputException e) {
      return false;
    }
  }

  private boolean fits(Column column) {
    return editor
        .types()
        .contains(column.type() == Column.Type.NODE_LIST ? Column.Type.LIST : column.type());
  }

  private static String spelling(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[ _.]", "");
  }

  private String types() {
    return editor.types().stream()
        .sorted()
        .map(type -> type == Column.Type.TEXT ? "text" : type.name().toLowerCase(Locale.ROOT) + "s")
        .collect(Collectors.joining(" or "));
  }

  private static String listing(List<Column> columns) {
    if (columns.isEmpty()) {
      return "The table has no columns.";
    }
    return columns.stream()
        .limit(NAMED_COLUMNS)
        .map(column -> InputException.quote(column.name()))
        .collect(
            Collectors.joining(
                ", ", "The table has ", columns.size() > NAMED_COLUMNS ? ", ..." : "."));
  }

  private InputException fault(String cause) {
    return new InputException(label + ": " + cause);
  }
}

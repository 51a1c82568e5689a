package org.pepgraph.steps.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.YesOrNo;

/** One row of a table. It is valid only during the call that receives it. */
public interface Row {
  /** The cell, of the class that its {@link Column.Type} names, or null if it is missing. */
  @Nullable Object get(int column);

  /** Where the user finds this row: "row 'Row3'" or "peptides.tsv, line 12". */
  String place();

  /** The cell as stripped text; empty if it is missing or the column is absent (-1). */
  default String text(int column) {
    Object cell = column < 0 ? null : get(column);
    return cell == null ? "" : cell.toString().strip();
  }

  /** The cell as a number, NaN if it is missing. The column's name is for the message. */
  default double number(int column, String name) {
    try {
      return get(column) instanceof Number number
          ? number.doubleValue()
          : new Numbers(false).parse(text(column));
    } catch (NumberFormatException e) {
      throw fault("in the column " + InputException.quote(name) + ", " + e.getMessage());
    }
  }

  /** Whether the cell says yes, as true, 1 and + do. False if the column is absent (-1). */
  default boolean flag(int column) {
    return YesOrNo.isYes(text(column));
  }

  /** The members of a list cell, or the parts of a text cell between any of the separators. */
  default List<String> names(int column, String separators) {
    Object cell = column < 0 ? null : get(column);
    if (cell instanceof List<?> members) {
      List<String> names = new ArrayList<>(members.size());
      for (Object member : members) {
        String name = member.toString().strip();
        if (!name.isEmpty()) {
          names.add(name);
        }
      }
      return names;
    }
    return cell == null ? List.of() : DelimitedList.split(cell.toString(), separators);
  }

  /** The error for a fault in this row. */
  default InputException fault(String cause) {
    return new InputException(place() + ": " + cause);
  }
}

package org.pepgraph.core.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a {@link SourceTable}. It is valid only during the call that receives it. */
public interface SourceRow {
  /**
   * The cell as text: empty if it is missing or there is no such column (as for -1), a whole number
   * without decimals, a flag as true or false, and a list joined as by {@link DelimitedList}.
   */
  String text(int column);

  /** The cell as a number, NaN if it is missing or infinite. Other text is a {@link #fault}. */
  double number(int column);

  /** The members of a cell that is stored as a list; null for any other cell. */
  default @Nullable List<String> members(int column) {
    return null;
  }

  /** How many cells the row has, which in text may be more or fewer than the header has. */
  int width();

  /** Refuses a row that has something in more cells than the header has. */
  default void requireWidth(int columns) {
    for (int column = width() - 1; column >= columns; column--) {
      if (!text(column).isBlank()) {
        throw fault(
            "the row has "
                + (column + 1)
                + " cells, but the header only "
                + columns
                + ". A cell that holds the separator needs quotes.");
      }
    }
  }

  /** Where the row is within its table, such as "line 12" or "row 12". */
  String position();

  /** The error for a fault in this row, which names the table and the position. */
  InputException fault(String cause);
}

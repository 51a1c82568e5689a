package org.pepgraph.core.formats;

import java.util.regex.Pattern;

/**
 * A column by which a program rejects rows.
 *
 * @param cell matches the whole cell of a rejected row
 * @param rows names those rows, as in "fragments excluded from quantification"
 */
public record Rejection(Effect effect, String column, Pattern cell, String rows) {
  static final String YES = "true|t|yes|1|1\\.0";
  static final String NO = "false|f|no|0|0\\.0";

  /** What becomes of a rejected row. */
  public enum Effect {
    /** It is left out, unless the user keeps all matches. */
    NO_MATCH,
    /** Its peptide counts as identified, but its intensities do not count. */
    NO_QUANTITY,
    /** It counts, with a warning, as the program's documentation does not say that it is wrong. */
    WARNING
  }

  static Rejection ofMatch(String column, String cell, String rows) {
    return of(Effect.NO_MATCH, column, cell, rows);
  }

  static Rejection ofQuantity(String column, String cell, String rows) {
    return of(Effect.NO_QUANTITY, column, cell, rows);
  }

  static Rejection warning(String column, String cell, String rows) {
    return of(Effect.WARNING, column, cell, rows);
  }

  private static Rejection of(Effect effect, String column, String cell, String rows) {
    return new Rejection(effect, column, Pattern.compile(cell, Pattern.CASE_INSENSITIVE), rows);
  }
}

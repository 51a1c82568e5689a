package org.pepgraph.core.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table, with a decimal point or a decimal comma. Whether "1,234" is about
 * one or about a thousand is told by the table's other numbers; if they do not tell, it is refused.
 */
public final class Numbers {
  private static final Pattern MISSING =
      Pattern.compile(
          "|-|\\?|\\.|n/?a|#n/a|#nv|#num!|-?nan(?:\\(ind\\))?|null|none|filtered|n\\. ?def\\.|[+-]?inf(?:inity)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([.,' \u00a0\u202f\u2019])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)[.,]\\d++)?");

  private final boolean commaIsLikely;
  private boolean decimalPoints;
  private boolean decimalCommas;
  private boolean groupingPoints;
  private boolean groupingCommas;

  /** A semicolon between cells makes a decimal comma likely. */
  public Numbers(boolean commaIsLikely) {
    this.commaIsLikely = commaIsLikely;
  }

  /** Whether the text is one of the ways to write that there is no value. */
  public static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches() || GROUPED.matcher(text).matches();
  }

  /** Notes what a cell shows of how this table writes numbers. */
  void learn(String text) {
    if (EITHER.matcher(text).matches()) {
      return;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      groupingPoints |= grouped.group(1).equals(".");
      groupingCommas |= grouped.group(1).equals(",");
    } else if (NUMBER.matcher(text).matches()) {
      decimalPoints |= text.indexOf('.') >= 0;
      decimalCommas |= text.indexOf(',') >= 0;
    }
  }

  /**
   * The number, or NaN for a missing or infinite value.
   *
   * @throws NumberFormatException with a sentence for the user
   */
  public double parse(String cell) {
    String text = cell.strip();
    if (text.isEmpty()) {
      return Double.NaN;
    } else if (!decimalCommas && !groupingPoints && isPlain(text)) {
      return Double.parseDouble(text);
    } else if (isMissing(text)) {
      return Double.NaN;
    } else if (EITHER.matcher(text).matches()) {
      return Double.parseDouble(resolved(text));
    }
    learn(text);
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      text = text.replace(grouped.group(1), "");
    } else if (!NUMBER.matcher(text).matches()) {
      throw new NumberFormatException(InputException.quote(text) + " is not a number.");
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  /** Digits with at most one point: nearly every cell, so it is told without a pattern. */
  private static boolean isPlain(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' ? ++points > 1 : c < '0' || c > '9') {
        return false;
      }
    }
    return text.length() > points && text.length() < 300;
  }

  private String resolved(String text) {
    boolean comma = text.indexOf(',') >= 0;
    boolean groups = comma ? groupingCommas : groupingPoints;
    boolean decimal =
        comma
            ? decimalCommas || groupingPoints || (commaIsLikely && !decimalPoints && !groups)
            : decimalPoints || groupingCommas || (!decimalCommas && !groups);
    if (groups == decimal) {
      throw new NumberFormatException(
          InputException.quote(text)
              + " may have a decimal mark or a thousands separator. Save the table with decimal"
              + " points and without thousands separators.");
    }
    return groups ? text.replaceAll("[.,]", "") : text.replace(',', '.');
  }
}

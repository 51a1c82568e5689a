package org.pepgraph.core.input;

import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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

  private static final int DECIMAL_POINTS = 1;
  private static final int DECIMAL_COMMAS = 2;
  private static final int GROUPING_POINTS = 4;
  private static final int GROUPING_COMMAS = 8;

  private final boolean commaIsLikely;
  private final IntSupplier wholeTable;
  private int seen;

  /**
   * For the point and the comma: the first number that could be read in two ways, and how it was.
   */
  private final @Nullable String[] ambiguous = new String[2];

  private final boolean[] takenAsGrouping = new boolean[2];

  /** A semicolon between cells makes a decimal comma likely. */
  public Numbers(boolean commaIsLikely) {
    this(commaIsLikely, () -> 0);
  }

  /**
   * The supplier gives the {@link #style} of all rows, and is asked if those so far do not tell.
   */
  Numbers(boolean commaIsLikely, IntSupplier wholeTable) {
    this.commaIsLikely = commaIsLikely;
    this.wholeTable = wholeTable;
  }

  /** Whether the text is one of the ways to write that there is no value. */
  public static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  public static boolean isNumber(String text) {
    return isPlain(text) || NUMBER.matcher(text).matches() || GROUPED.matcher(text).matches();
  }

  /** The size of a cell that {@link #isNumber}, whichever way its marks are meant. */
  public static double roughly(String text) {
    if (isPlain(text)) {
      return Double.parseDouble(text);
    }
    Matcher grouped = GROUPED.matcher(text);
    return Double.parseDouble(
        (grouped.matches() ? text.replace(grouped.group(1), "") : text).replace(',', '.'));
  }

  /** What a cell shows of how its table writes numbers, as bits that can be combined. */
  static int style(String text) {
    if (isPlain(text)) {
      return text.indexOf('.') < 0 || isAmbiguous(text) ? 0 : DECIMAL_POINTS;
    } else if (text.isEmpty() || isAmbiguous(text)) {
      return 0;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      String mark = grouped.group(1);
      return mark.equals(".") ? GROUPING_POINTS : mark.equals(",") ? GROUPING_COMMAS : 0;
    } else if (!NUMBER.matcher(text).matches()) {
      return 0;
    }
    return text.indexOf('.') >= 0 ? DECIMAL_POINTS : text.indexOf(',') >= 0 ? DECIMAL_COMMAS : 0;
  }

  private static boolean isAmbiguous(String text) {
    int length = text.length();
    return length >= 5
        && length <= 8
        && text.charAt(0) != '0'
        && text.charAt(length - 4) < '0'
        && EITHER.matcher(text).matches();
  }

  /** Notes a style, and refuses one by which an earlier number should have been read otherwise. */
  void learn(int style) {
    if ((seen | style) == seen) {
      return;
    }
    seen |= style;
    for (int mark = 0; mark < ambiguous.length; mark++) {
      String earlier = ambiguous[mark];
      if (earlier != null && isGrouping(earlier) != takenAsGrouping[mark]) {
        throw undecided(earlier);
      }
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
    } else if (seen == DECIMAL_POINTS
        && isPlain(text)
        && (ambiguous[0] != null || !isAmbiguous(text))) {
      return Double.parseDouble(text);
    } else if (isAmbiguous(text)) {
      return Double.parseDouble(resolved(text));
    }
    learn(style(text));
    if (isPlain(text)) {
      return Double.parseDouble(text);
    } else if (isMissing(text)) {
      return Double.NaN;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      text = text.replace(grouped.group(1), "");
    } else if (!NUMBER.matcher(text).matches()) {
      throw new NumberFormatException(InputException.quote(text) + " is not a number.");
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  /**
   * Digits with at most one point, and perhaps a negative exponent: nearly every cell, so it is
   * told without a pattern.
   */
  private static boolean isPlain(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c == 'e' || c == 'E') && i > points && i < 300) {
        return isNegativeExponent(text, i + 1);
      } else if (c == '.' ? ++points > 1 : c < '0' || c > '9') {
        return false;
      }
    }
    return text.length() > points && text.length() < 300;
  }

  private static boolean isNegativeExponent(String text, int from) {
    for (int i = from + 1; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > from + 1 && text.charAt(from) == '-';
  }

  private String resolved(String text) {
    int mark = text.indexOf(',') >= 0 ? 1 : 0;
    if (ambiguous[mark] == null) {
      int telling =
          GROUPING_POINTS | GROUPING_COMMAS | (mark == 1 ? DECIMAL_COMMAS : DECIMAL_POINTS);
      if (!has(telling)) {
        learn(wholeTable.getAsInt());
      }
      takenAsGrouping[mark] = isGrouping(text);
      ambiguous[mark] = text;
    }
    return takenAsGrouping[mark] ? text.replaceAll("[.,]", "") : text.replace(',', '.');
  }

  private boolean isGrouping(String text) {
    boolean comma = text.indexOf(',') >= 0;
    boolean groups = has(comma ? GROUPING_COMMAS : GROUPING_POINTS);
    boolean decimal =
        comma
            ? has(DECIMAL_COMMAS | GROUPING_POINTS)
                || (commaIsLikely && !has(DECIMAL_POINTS) && !groups)
            : has(DECIMAL_POINTS | GROUPING_COMMAS)
                || (!commaIsLikely && !has(DECIMAL_COMMAS) && !groups);
    if (groups == decimal) {
      throw undecided(text);
    }
    return groups;
  }

  private boolean has(int styles) {
    return (seen & styles) != 0;
  }

  private static NumberFormatException undecided(String text) {
    return new NumberFormatException(
        InputException.quote(text)
            + " may have a decimal mark or a thousands separator. Save the table with decimal"
            + " points and without thousands separators.");
  }
}

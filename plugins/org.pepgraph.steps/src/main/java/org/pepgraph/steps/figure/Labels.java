package org.pepgraph.steps.figure;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers and names as figures show them, the same in every locale. */
public final class Labels {
  private static final MathContext DIGITS = new MathContext(4);

  private Labels() {}

  /** With commas between the thousands. */
  public static String count(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "1 graph" or "1,200 graphs". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** To one decimal. A part that exists is never 0.0%. */
  public static String percent(long part, long whole) {
    long tenths = whole == 0 ? 0 : Math.round(1000.0 * part / whole);
    return tenths == 0 && part > 0 ? "<0.1%" : tenths / 10 + "." + tenths % 10 + "%";
  }

  /** To four significant digits, or as a whole number; empty for NaN. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(value);
    if (size >= 1000 && size < 1e12) {
      return count(Math.round(value));
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    return size < 1000 ? rounded.toPlainString() : rounded.toString();
  }

  /** The text, with its middle left out if it is too long, as names often differ at their ends. */
  public static String shortened(String text, int length) {
    if (text.codePointCount(0, text.length()) <= length) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, length / 2))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), -((length - 1) / 2)));
  }
}

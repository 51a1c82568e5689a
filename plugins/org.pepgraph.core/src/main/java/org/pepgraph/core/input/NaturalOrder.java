package org.pepgraph.core.input;

import java.math.BigDecimal;

/** Orders names as people do: 50amol before 125amol, and without regard to case. */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** Returns 0 only for equal names. */
  public static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int endA = numberEnd(a, i);
      int endB = numberEnd(b, j);
      int order;
      if (endA > i && endB > j) {
        order =
            new BigDecimal(a.substring(i, endA)).compareTo(new BigDecimal(b.substring(j, endB)));
        i = endA;
        j = endB;
      } else {
        order = Character.toLowerCase(a.charAt(i++)) - Character.toLowerCase(b.charAt(j++));
      }
      if (order != 0) {
        return order;
      }
    }
    int order = Integer.compare(a.length() - i, b.length() - j);
    return order != 0 ? order : a.compareTo(b);
  }

  /** A number may have decimals, as a dose of 0.25 does. */
  private static int numberEnd(String text, int from) {
    int end = digitsEnd(text, from);
    boolean decimals =
        end > from && text.startsWith(".", end) && digitsEnd(text, end + 1) > end + 1;
    return decimals ? digitsEnd(text, end + 1) : end;
  }

  private static int digitsEnd(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}

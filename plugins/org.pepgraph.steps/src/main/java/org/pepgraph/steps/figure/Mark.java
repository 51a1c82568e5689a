package org.pepgraph.steps.figure;

import static java.lang.Double.NaN;

/**
 * One bar, point, segment or cell. NaN and empty text stand for what it does not have. On an axis
 * of categories, a position is the category's index.
 *
 * @param end where it ends along x, if it has a width
 * @param low with {@code high}, its interval along y; infinite on a side that is open
 * @param colour overrides the colour of its series
 * @param label is written on a bar or cell where it fits, and above a point or segment
 * @param tip is shown under the pointer, after the name of the series; it may have several lines
 */
public record Mark(
    double x,
    double end,
    double y,
    double low,
    double high,
    String colour,
    double opacity,
    String label,
    String tip) {

  /** A y of NaN is a gap in a line, and leaves only the interval of a point. */
  public static Mark at(double x, double y) {
    return span(x, NaN, y);
  }

  public static Mark span(double x, double end, double y) {
    return new Mark(x, end, y, NaN, NaN, "", NaN, "", "");
  }

  public Mark between(double low, double high) {
    return new Mark(x, end, y, low, high, colour, opacity, label, tip);
  }

  public Mark coloured(String colour) {
    return new Mark(x, end, y, low, high, colour, opacity, label, tip);
  }

  public Mark withOpacity(double opacity) {
    return new Mark(x, end, y, low, high, colour, opacity, label, tip);
  }

  public Mark labelled(String label) {
    return new Mark(x, end, y, low, high, colour, opacity, label, tip);
  }

  public Mark withTip(String tip) {
    return new Mark(x, end, y, low, high, colour, opacity, label, tip);
  }

  Mark placed(double x, double end, double y, double low, double high) {
    return new Mark(x, end, y, low, high, colour, opacity, label, tip);
  }
}

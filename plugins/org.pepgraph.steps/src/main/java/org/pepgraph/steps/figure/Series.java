package org.pepgraph.steps.figure;

import java.util.List;

/**
 * Marks of one kind and meaning.
 *
 * @param symbol the shape of points, and of the dots on a line
 * @param weight the width of lines and segments, in pixels
 * @param listed whether the legend has it; series with one name and colour share a key
 */
public record Series(
    String name,
    Kind kind,
    String colour,
    Symbol symbol,
    double weight,
    boolean listed,
    List<Mark> marks) {

  /** How marks are drawn. */
  public enum Kind {
    /** Bars beside those of other series. */
    BARS,
    /** Bars on top of those of earlier series. */
    STACKED_BARS,
    /** The cells of a heat map, each in its own colour. */
    CELLS,
    /** A line through the marks, with their intervals as a band. */
    LINE,
    /** Points with their intervals as whiskers; an open end is an arrow. */
    POINTS,
    /** Thick lines from x to end, at y. */
    SEGMENTS,
    /** Dashed lines across the chart, at y or, where that is NaN, at x. */
    RULES
  }

  public static Series bars(String name, String colour, List<Mark> marks) {
    return new Series(name, Kind.BARS, colour, Symbol.BOX, 0, true, marks);
  }

  public static Series stackedBars(String name, String colour, List<Mark> marks) {
    return new Series(name, Kind.STACKED_BARS, colour, Symbol.BOX, 0, true, marks);
  }

  /** Give each mark its colour from a {@link ColourScale}, and the chart that scale's legend. */
  public static Series cells(List<Mark> marks) {
    return new Series("", Kind.CELLS, Colours.GREY, Symbol.BOX, 0, false, marks);
  }

  public static Series line(String name, String colour, List<Mark> marks) {
    return new Series(name, Kind.LINE, colour, Symbol.NONE, 2, true, marks);
  }

  public static Series points(String name, String colour, List<Mark> marks) {
    return new Series(name, Kind.POINTS, colour, Symbol.CIRCLE, 1.5, true, marks);
  }

  public static Series segments(String name, String colour, List<Mark> marks) {
    return new Series(name, Kind.SEGMENTS, colour, Symbol.NONE, 5, true, marks);
  }

  /** A dashed line where y has this value. Without a name it is not in the legend. */
  public static Series ruleAtY(String name, double y) {
    return rule(name, Mark.at(Double.NaN, y));
  }

  public static Series ruleAtX(String name, double x) {
    return rule(name, Mark.at(x, Double.NaN));
  }

  private static Series rule(String name, Mark mark) {
    return new Series(name, Kind.RULES, Colours.DARK_GREY, Symbol.NONE, 1, true, List.of(mark));
  }

  public Series withSymbol(Symbol symbol) {
    return new Series(name, kind, colour, symbol, weight, listed, marks);
  }

  public Series withWeight(double weight) {
    return new Series(name, kind, colour, symbol, weight, listed, marks);
  }

  /** Keeps it out of the legend; its name still shows under the pointer. */
  public Series unlisted() {
    return new Series(name, kind, colour, symbol, weight, false, marks);
  }

  Series withMarks(List<Mark> marks) {
    return new Series(name, kind, colour, symbol, weight, listed, marks);
  }

  Key key() {
    return Key.of(name, symbol == Symbol.NONE ? Symbol.LINE : symbol, colour);
  }
}

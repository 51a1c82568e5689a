package org.pepgraph.core.quant.mixture;

/** A range of log2 ratios. An open side is infinite. */
public record Interval(double lower, double upper) {
  public static final Interval OPEN =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  /** The smallest interval that holds this one and a further range. */
  Interval spanning(double from, double to) {
    return new Interval(Math.min(lower, from), Math.max(upper, to));
  }
}

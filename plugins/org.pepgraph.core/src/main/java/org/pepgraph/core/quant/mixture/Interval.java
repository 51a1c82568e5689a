package org.pepgraph.core.quant.mixture;

/** A range of log2 ratios. An open side is infinite. */
public record Interval(double lower, double upper) {
  public static final Interval OPEN =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  /** The side on which the whole interval lies further from 0 than a margin. */
  public ProteinEstimate.Call call(double margin) {
    if (lower > margin) {
      return ProteinEstimate.Call.UP;
    }
    return upper < -margin ? ProteinEstimate.Call.DOWN : ProteinEstimate.Call.UNDECIDED;
  }

  /** The smallest interval that holds this one and a further range. */
  Interval spanning(double from, double to) {
    return new Interval(Math.min(lower, from), Math.max(upper, to));
  }
}

package org.pepgraph.core.differential;

import org.pepgraph.core.quant.mixture.Interval;
import org.pepgraph.core.quant.mixture.ProteinEstimate;

/**
 * The answer for one protein node and comparison. NaN stands for what the evidence does not give.
 *
 * @param log2Ratio infinite where only detection tells the direction
 * @param significant whether q is within the false discovery rate
 * @param note what limits the answer; empty if nothing does
 */
public record Change(
    Evidence evidence,
    double log2Ratio,
    Interval interval,
    double p,
    double q,
    boolean significant,
    ProteinEstimate.Call call,
    String note) {

  /** What an answer rests on. */
  public enum Evidence {
    UNIQUE_PEPTIDES,
    SHARED_PEPTIDES,
    /** Its unique peptides were seen in only one of the conditions. */
    DETECTION,
    NONE
  }

  static Change none(String note) {
    return untested(Evidence.NONE, Double.NaN, Interval.OPEN, Double.NaN, note);
  }

  static Change untested(
      Evidence evidence, double ratio, Interval interval, double p, String note) {
    return new Change(
        evidence, ratio, interval, p, Double.NaN, false, ProteinEstimate.Call.UNDECIDED, note);
  }

  /** A call needs an interval beyond the margin and a small q-value, as far as there are such. */
  Change called(double adjusted, Differential.Options options) {
    boolean small = adjusted <= options.fdr();
    ProteinEstimate.Call direction = interval.call(options.minChange());
    if (evidence == Evidence.DETECTION && small && Double.isInfinite(log2Ratio)) {
      direction = log2Ratio > 0 ? ProteinEstimate.Call.UP : ProteinEstimate.Call.DOWN;
    }
    return new Change(
        evidence,
        log2Ratio,
        interval,
        p,
        adjusted,
        small,
        small || Double.isNaN(adjusted) ? direction : ProteinEstimate.Call.UNDECIDED,
        note);
  }
}

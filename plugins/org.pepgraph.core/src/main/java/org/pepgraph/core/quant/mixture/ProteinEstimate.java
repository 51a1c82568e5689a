package org.pepgraph.core.quant.mixture;

import java.util.List;
import org.pepgraph.core.input.DelimitedList;

/**
 * The result for one protein node.
 *
 * @param component numbered from 0, largest first
 * @param profile log2 amounts; missing in the samples where none of its peptides was observed
 * @param ratios one per comparison
 */
public record ProteinEstimate(
    List<String> accessions,
    int component,
    int peptides,
    int uniquePeptides,
    Treatment treatment,
    Presence presence,
    double[] profile,
    List<Ratio> ratios) {

  public String label() {
    return DelimitedList.join(accessions);
  }

  /** On which sides one of its intervals is open, or why on both; empty if on none. */
  public String openness(Interval interval) {
    boolean below = Double.isInfinite(interval.lower());
    boolean above = Double.isInfinite(interval.upper());
    if (!below && !above) {
      return "";
    } else if (presence == Presence.NOT_SHOWN) {
      return treatment == Treatment.JOINT
          ? "open: the protein may be absent"
          : "open: the component is too large";
    }
    return below && above ? "open on both sides" : below ? "open below" : "open above";
  }

  /** How the node was fitted. */
  public enum Treatment {
    /** With all others of its component. */
    JOINT,
    /** Alone, from its least shared peptides, because its component is too large. */
    SEPARATE
  }

  /** What shows that the protein is in the samples at all. */
  public enum Presence {
    UNIQUE_PEPTIDES,
    /** Its partners alone cannot explain how the shared peptides behave. */
    SHARED_PEPTIDES,
    NOT_SHOWN
  }

  /** The direction of a change whose whole interval lies beyond the threshold. */
  public enum Call {
    UP,
    DOWN,
    UNDECIDED
  }

  /**
   * One comparison.
   *
   * @param log2Ratio missing if the protein's peptides do not link the two conditions
   * @param uniqueSupport whether one unique peptide was observed in both conditions
   */
  public record Ratio(double log2Ratio, Interval interval, boolean uniqueSupport, Bounds bounds) {
    public static final Ratio NONE = new Ratio(Double.NaN, Interval.OPEN, false, Bounds.NONE);

    public Call call(double threshold) {
      return interval.call(threshold);
    }
  }

  /**
   * The limits that follow from the peptides' ratios alone.
   *
   * @param beyondNoise whether the differences of ratios that they rest on exceed their noise
   */
  public record Bounds(Interval limits, boolean beyondNoise) {
    static final Bounds NONE = new Bounds(Interval.OPEN, false);
  }
}

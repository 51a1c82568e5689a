package org.pepgraph.core.quant;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Two conditions, each as the numbers of its samples. The ratio is second over first. */
public record Contrast(String name, int[] first, int[] second) {
  /** The difference of the conditions' means in a log2 profile; missing if either has no value. */
  public double log2Ratio(double[] profile) {
    return Observed.mean(Observed.at(profile, second)) - Observed.mean(Observed.at(profile, first));
  }

  /** The variance of that ratio, in units of the variance of one value. */
  public double varianceFactor(double[] profile) {
    return 1.0 / Observed.count(Observed.at(profile, first))
        + 1.0 / Observed.count(Observed.at(profile, second));
  }

  /** This comparison without the samples in which a profile is missing. */
  public Contrast observedIn(double[] profile) {
    IntPredicate observed = sample -> !Double.isNaN(profile[sample]);
    return new Contrast(
        name,
        Arrays.stream(first).filter(observed).toArray(),
        Arrays.stream(second).filter(observed).toArray());
  }
}

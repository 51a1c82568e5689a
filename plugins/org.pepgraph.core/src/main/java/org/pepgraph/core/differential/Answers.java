package org.pepgraph.core.differential;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.pepgraph.core.conditions.Comparison;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.mixture.Interval;

/** Turns what a protein's unique peptides show in one comparison into its interval and test. */
final class Answers {
  /** The standard deviation of a ratio's error, as a share of the ratio. */
  private static final double RELATIVE_ERROR = 0.1;

  /** In log2 units: how much a ratio may be understated if all peptides vanish on its low side. */
  private static final double VANISHING = 2;

  private static final String UNREPLICATED =
      "no replicates: the interval holds only the noise of the peptides";

  private final Differential.Options options;
  private final Comparison comparison;
  private final Contrast contrast;
  private final Detection.Usual usual;
  private final boolean replicated;
  private final Map<Double, Double> quantiles = new HashMap<>();

  Answers(
      Differential.Options options, Contrast contrast, Detection.Usual usual, boolean replicated) {
    this.options = options;
    this.contrast = contrast;
    this.usual = usual;
    this.replicated = replicated;
    comparison = options.design().comparison(contrast.first(), contrast.second());
  }

  Change of(Estimate estimate, Detection detection, double[][] peptides) {
    int first = seen(peptides, contrast.first());
    int second = seen(peptides, contrast.second());
    if (estimate.exists()) {
      String lone = first == 1 ? comparison.reference() : second == 1 ? comparison.condition() : "";
      return Change.untested(
          Change.Evidence.UNIQUE_PEPTIDES,
          estimate.ratio(),
          interval(estimate, detection),
          replicated ? test(estimate, detection) : Double.NaN,
          !replicated ? UNREPLICATED : lone.isEmpty() ? "" : "seen in one sample of " + lone);
    }
    String note = contrast.gap(peptides, options.design());
    if ((first > 0) == (second > 0)
        || detection.variance() == 0
        || options.detectionWeight() == 0
        || !replicated) {
      return Change.none(note);
    }
    double score = detection.score(usual);
    double p = Significance.twoSided(score);
    return Change.untested(
        Change.Evidence.DETECTION,
        p <= Math.max(options.fdr(), 1 - options.confidence())
            ? score * Double.POSITIVE_INFINITY
            : Double.NaN,
        Interval.OPEN,
        p,
        note);
  }

  private static int seen(double[][] peptides, int[] samples) {
    int count = 0;
    for (int s : samples) {
      int peptide = 0;
      while (peptide < peptides.length && Double.isNaN(peptides[peptide][s])) {
        peptide++;
      }
      count += peptide < peptides.length ? 1 : 0;
    }
    return count;
  }

  private Interval interval(Estimate estimate, Detection detection) {
    double t =
        quantiles.computeIfAbsent(
            estimate.degrees(),
            d ->
                new TDistribution(null, d)
                    .inverseCumulativeProbability((1 + options.confidence()) / 2));
    double half = t * Math.sqrt(estimate.variance());
    Interval interval =
        widened(
            estimate.ratio(), new Interval(estimate.ratio() - half, estimate.ratio() + half), t);
    double hidden = VANISHING * detection.difference() * Math.abs(detection.difference());
    return new Interval(
        interval.lower() + Math.min(0, hidden), interval.upper() + Math.max(0, hidden));
  }

  /** Adds an error that grows with the true ratio. No interval comes to hold 0 by it. */
  static Interval widened(double ratio, Interval interval, double quantile) {
    double k = Math.min(Math.pow(RELATIVE_ERROR * quantile, 2), 0.5);
    DoubleUnaryOperator reach =
        end -> Math.sqrt(k * ratio * ratio + (1 - k) * (end - ratio) * (end - ratio));
    return new Interval(
        (ratio - reach.applyAsDouble(interval.lower())) / (1 - k),
        (ratio + reach.applyAsDouble(interval.upper())) / (1 - k));
  }

  private double test(Estimate estimate, Detection detection) {
    double weight = options.detectionWeight();
    double ofRatio =
        Significance.normalScore(
            estimate.ratio() / Math.sqrt(estimate.variance()), estimate.degrees());
    // A replicate that has more of the protein also shows more of its peptides.
    double correlation = Math.sqrt(estimate.spreadShare() * (1 - 1 / detection.dispersion(usual)));
    double score =
        (ofRatio + weight * detection.score(usual))
            / Math.sqrt(1 + weight * weight + 2 * weight * correlation);
    return score * estimate.ratio() > 0 ? Significance.twoSided(score) : 1;
  }
}

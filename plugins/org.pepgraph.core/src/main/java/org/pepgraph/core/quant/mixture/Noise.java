package org.pepgraph.core.quant.mixture;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Gamma;
import org.pepgraph.core.monitor.Monitor;

/**
 * The prior of a peptide's noise variance: scaled inverse chi-squared, with a scale that depends on
 * its intensity, as in limma (Smyth 2004).
 *
 * @param intensities ascending; the scale is linear between them and constant outside
 * @param degrees the fewer, the more often a peptide is far noisier than is usual
 * @param responseVariance the variance of the mean log2 values of one protein's peptides
 */
record Noise(double[] intensities, double[] deviations, double degrees, double responseVariance) {
  /** What is assumed where the data tell nothing. */
  static final Noise ASSUMED = new Noise(new double[] {0}, new double[] {0.25}, 4, 2.25);

  /** Keeps the weights finite on data without noise. */
  private static final double MIN_VARIANCE = 1e-4;

  private static final int MAX_BINS = 5;
  private static final int PEPTIDES_PER_BIN = 50;

  /** A peptide's squared residuals, and their degrees of freedom. */
  record Scatter(double intensity, double squares, double degrees) {}

  double variance(double intensity) {
    int above = 0;
    while (above < intensities.length && intensities[above] <= intensity) {
      above++;
    }
    double deviation = deviations[Math.max(0, above - 1)];
    if (above > 0 && above < intensities.length) {
      double fraction =
          (intensity - intensities[above - 1]) / (intensities[above] - intensities[above - 1]);
      deviation += fraction * (deviations[above] - deviation);
    }
    return deviation * deviation;
  }

  /** The posterior mean of a peptide's precision. */
  double precision(Scatter scatter) {
    return (degrees + scatter.degrees())
        / (degrees * variance(scatter.intensity()) + scatter.squares());
  }

  /** A step towards the prior under which the scatter is likeliest. */
  Noise refitted(List<Scatter> unsorted, double newResponseVariance, Monitor monitor) {
    List<Scatter> all =
        unsorted.stream().sorted(Comparator.comparingDouble(Scatter::intensity)).toList();
    int bins = Math.max(1, Math.min(MAX_BINS, all.size() / PEPTIDES_PER_BIN));
    double[] centres = new double[bins];
    double[] scales = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      List<Scatter> members = all.subList(bin * all.size() / bins, (bin + 1) * all.size() / bins);
      monitor.checkCancelled();
      centres[bin] = members.get(members.size() / 2).intensity();
      scales[bin] = Math.sqrt(scale(members, variance(centres[bin])));
    }
    Noise scaled = new Noise(centres, scales, degrees, newResponseVariance);
    double tails = all.size() < PEPTIDES_PER_BIN ? degrees : scaled.likeliestDegrees(all, monitor);
    return new Noise(centres, scales, tails, newResponseVariance);
  }

  private double scale(List<Scatter> members, double start) {
    double variance = start;
    for (int round = 0; round < 30; round++) {
      double sum = 0;
      for (Scatter scatter : members) {
        sum += (degrees + scatter.degrees()) / (degrees * variance + scatter.squares());
      }
      variance = Math.max(MIN_VARIANCE, members.size() / sum);
    }
    return variance;
  }

  private double likeliestDegrees(List<Scatter> all, Monitor monitor) {
    return new BrentOptimizer(1e-2, 1e-2)
        .optimize(
            new MaxEval(200),
            new UnivariateObjectiveFunction(nu -> logLikelihood(all, nu, monitor)),
            GoalType.MAXIMIZE,
            new SearchInterval(2, 50, degrees))
        .getPoint();
  }

  private double logLikelihood(List<Scatter> all, double nu, Monitor monitor) {
    monitor.checkCancelled();
    double sum = -all.size() * Gamma.logGamma(nu / 2);
    for (Scatter scatter : all) {
      double prior = nu * variance(scatter.intensity());
      double total = (nu + scatter.degrees()) / 2;
      sum +=
          Gamma.logGamma(total)
              + nu / 2 * Math.log(prior)
              - total * Math.log(prior + scatter.squares());
    }
    return sum;
  }
}

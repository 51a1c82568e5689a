package org.pepgraph.core.quant.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;

/**
 * The profiles and intervals of one component. Profiles are drawn towards what is usual in the
 * experiment; intervals are not, so that they also hold for the unusual proteins.
 */
final class ComponentEstimator {
  private final BroadFit fit;
  private final double[] shrunk;
  private final Calibration calibration;
  private final Mixture.Options options;

  ComponentEstimator(
      Measurements data, Calibration calibration, Mixture.Options options, Monitor monitor) {
    this.calibration = calibration;
    this.options = options;
    // A lone protein has no partner to which its absence could pass a peptide.
    boolean absence = options.absenceCounts() && data.proteins > 1;
    fit =
        new BroadFit(
            data,
            calibration.noise(),
            absence ? calibration.absence().detection() : DetectionCurve.FLAT,
            monitor);
    shrunk =
        (absence ? calibration.absence() : Absence.NEVER)
            .estimate(fit, calibration.changes(), monitor);
  }

  double[] profile(int protein) {
    return profile(shrunk, protein);
  }

  private double[] profile(double[] x, int protein) {
    double[] profile = Observed.minus(fit.objective.profile(x, protein), -fit.data.level);
    BitSet seen = fit.data.seen(protein);
    Arrays.setAll(profile, s -> seen.get(s) ? profile[s] : Double.NaN);
    return profile;
  }

  /**
   * Whether the fit is worse without a protein that has no unique peptide, by more than the loss of
   * its parameters explains.
   */
  boolean isNeeded(int protein) {
    double with = fit.minima.get(0).value() - fit.objective.prior(fit.best(), protein);
    double without = BroadFit.descend(fit.objective.without(protein), fit.best()).value();
    double parameters = 1;
    for (int s = 0; s < fit.data.samples; s++) {
      parameters += 1 - fit.curvature.variance(protein, s) / Objective.BROAD_VARIANCE;
    }
    double dispersion = Arrays.stream(calibration.dispersions()).average().orElse(1);
    double statistic = 2 * (without - with) / parameters / dispersion;
    return new FDistribution(null, parameters, fit.degrees(protein))
            .cumulativeProbability(statistic)
        > options.confidence();
  }

  /** The interval for each comparison; open for those that cannot be made. */
  List<Interval> intervals(
      int protein, List<Contrast> comparisons, IntPredicate hasUniqueSupport, Monitor monitor) {
    double[] broad = profile(fit.best(), protein);
    double[] profile = profile(protein);
    double quantile = quantile(fit.degrees(protein), options.confidence());
    double spread = replicateSpread(broad);
    List<Interval> intervals = new ArrayList<>();
    for (int c = 0; c < comparisons.size(); c++) {
      monitor.checkCancelled();
      Contrast comparison = comparisons.get(c).observedIn(profile);
      double estimate = comparison.log2Ratio(profile);
      if (Double.isNaN(estimate)) {
        intervals.add(Interval.OPEN);
        continue;
      }
      double cutoff = calibration.dispersions()[c] * quantile * quantile / 2;
      double centre = comparison.log2Ratio(broad);
      double half = spread * Math.sqrt(comparison.varianceFactor(broad));
      intervals.add(
          new RatioProfile(fit, protein, comparison, cutoff)
              .interval(hasUniqueSupport.test(c))
              .spanning(centre - half, centre + half)
              .spanning(estimate, estimate));
    }
    return intervals;
  }

  /**
   * Student's half-width for one sample, from the scatter of replicates; 0 without any. Peptides
   * cannot show that the protein itself differs between replicates.
   */
  private double replicateSpread(double[] profile) {
    double squares = 0;
    int degrees = 0;
    for (int[] condition : options.conditions()) {
      double[] replicates = Observed.at(profile, condition);
      squares += Observed.squares(replicates);
      degrees += Math.max(0, Observed.count(replicates) - 1);
    }
    return degrees == 0
        ? 0
        : quantile(degrees, options.confidence()) * Math.sqrt(squares / degrees);
  }

  static double quantile(double degrees, double confidence) {
    return new TDistribution(null, degrees, 1e-4)
        .inverseCumulativeProbability((1 + confidence) / 2);
  }
}

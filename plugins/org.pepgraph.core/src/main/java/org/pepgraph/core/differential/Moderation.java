package org.pepgraph.core.differential;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.pepgraph.core.quant.Observed;

/**
 * The prior of the proteins' variances (Smyth 2004), by the moments of their logarithms. Its scale
 * depends on how much is known of a protein.
 */
record Moderation(double degrees, Trend logScale) {
  private static final double MAX_DEGREES = 50;
  private static final double MIN_DEGREES = 0.5;

  /** Where nothing tells how the variances scatter. */
  private static final double ASSUMED_DEGREES = 4;

  private static final double MIN_VARIANCE = 1e-4;
  private static final int MAX_BINS = 5;
  private static final int PROTEINS_PER_BIN = 50;

  /**
   * A protein's residual squares, their degrees of freedom, and the information in its peptides.
   */
  record Residual(double squares, int degrees, double information) {
    private double place() {
      return Math.log(Math.max(information, Double.MIN_NORMAL));
    }

    /** An unbiased estimate of the logarithm of its variance. */
    private double logVariance() {
      return Math.log(Math.max(MIN_VARIANCE, squares / degrees)) - bias(degrees);
    }
  }

  private static double bias(double degrees) {
    return Gamma.digamma(degrees / 2) - Math.log(degrees / 2);
  }

  /** Without any residual, the weights are taken at their word. */
  static Moderation of(List<Residual> proteins) {
    List<Residual> all =
        proteins.stream()
            .filter(one -> one.degrees > 0)
            .sorted(Comparator.comparingDouble(Residual::information))
            .toList();
    if (all.isEmpty()) {
      return new Moderation(ASSUMED_DEGREES, new Trend(new double[1], new double[1]));
    }
    int bins = Math.max(1, Math.min(MAX_BINS, all.size() / PROTEINS_PER_BIN));
    double[] places = new double[bins];
    double[] means = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      List<Residual> members = all.subList(bin * all.size() / bins, (bin + 1) * all.size() / bins);
      places[bin] = members.get(members.size() / 2).place();
      means[bin] = members.stream().mapToDouble(Residual::logVariance).average().orElseThrow();
    }
    Trend trend = new Trend(places, means);
    double surplus = 0;
    for (Residual one : all) {
      surplus +=
          Math.pow(one.logVariance() - trend.at(one.place()), 2) / Math.max(1, all.size() - bins)
              - Gamma.trigamma(one.degrees / 2.0) / all.size();
    }
    // A few proteins cannot lend more degrees of freedom than they have.
    double lent =
        all.stream().mapToDouble(Residual::degrees).average().orElseThrow() * (all.size() - 1);
    double degrees = Math.min(degreesAt(surplus), Math.max(MIN_DEGREES, lent));
    return new Moderation(degrees, new Trend(places, Observed.minus(means, -bias(degrees))));
  }

  private static double degreesAt(double surplus) {
    if (surplus <= Gamma.trigamma(MAX_DEGREES / 2)) {
      return MAX_DEGREES;
    }
    return surplus >= Gamma.trigamma(MIN_DEGREES / 2)
        ? MIN_DEGREES
        : new BrentSolver(1e-9)
            .solve(200, d -> Gamma.trigamma(d / 2) - surplus, MIN_DEGREES, MAX_DEGREES);
  }

  double variance(Residual protein) {
    double prior = Math.exp(logScale.at(protein.place()));
    return (degrees * prior + (protein.degrees > 0 ? protein.squares : 0))
        / (degrees + protein.degrees);
  }
}

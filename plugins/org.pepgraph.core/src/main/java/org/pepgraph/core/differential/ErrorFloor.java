package org.pepgraph.core.differential;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Vectors;

/**
 * The error that the replicates of a condition have in common, which more peptides do not lessen.
 * It shows as unchanged proteins that scatter more than their variances allow.
 */
final class ErrorFloor {
  private static final double STEP = 0.01;
  private static final int STEPS = 15;
  private static final int ROUNDS = 40;

  /** The changed proteins are normals around these ratios, each a third as wide. */
  private static final double[] CHANGES = {-4, -2, -1, -0.5, -0.25, 0.25, 0.5, 1, 2, 4};

  private static final double UNCHANGED_AT_START = 0.8;

  private ErrorFloor() {}

  /** The likeliest floor, as a standard deviation, given centred ratios. */
  static double of(List<Estimate> estimates, Monitor monitor) {
    List<Estimate> known = estimates.stream().filter(Estimate::exists).toList();
    Map<Double, TDistribution> students = new HashMap<>();
    double[][] densities = new double[known.size()][CHANGES.length + 1];
    for (int p = 0; p < densities.length; p++) {
      for (int k = 0; k < CHANGES.length; k++) {
        densities[p][k + 1] =
            UnchangedCentre.density(
                    known.get(p).ratio() - CHANGES[k],
                    known.get(p).variance() + CHANGES[k] * CHANGES[k] / 9)
                / Math.sqrt(2 * Math.PI);
      }
    }
    double best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int step = 0; step <= STEPS; step++) {
      for (int p = 0; p < densities.length; p++) {
        Estimate one = known.get(p).corrected(0, step * STEP);
        double error = Math.sqrt(one.variance());
        densities[p][0] =
            Math.max(
                1e-300,
                students
                        .computeIfAbsent(one.degrees(), d -> new TDistribution(null, d))
                        .density(one.ratio() / error)
                    / error);
      }
      double likelihood = likelihood(densities, monitor);
      if (likelihood > highest) {
        highest = likelihood;
        best = step * STEP;
      }
    }
    return best;
  }

  /** With the shares of the mixture's parts fitted by expectation maximisation. */
  private static double likelihood(double[][] densities, Monitor monitor) {
    double[] shares = new double[CHANGES.length + 1];
    Arrays.setAll(
        shares, k -> k == 0 ? UNCHANGED_AT_START : (1 - UNCHANGED_AT_START) / CHANGES.length);
    for (int round = 0; round < ROUNDS; round++) {
      monitor.checkCancelled();
      double[] sums = new double[shares.length];
      for (double[] density : densities) {
        Vectors.add(sums, 1 / Vectors.dot(shares, density), density);
      }
      Arrays.setAll(shares, k -> shares[k] * sums[k] / densities.length);
    }
    return Arrays.stream(densities)
        .mapToDouble(density -> Math.log(Vectors.dot(shares, density)))
        .sum();
  }
}

package org.pepgraph.core.differential;

import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/**
 * Where the unchanged proteins lie in a comparison: the mode of all ratios. A median would be drawn
 * towards the side on which more proteins change.
 *
 * @param proteins how many have a ratio
 * @param imbalance the share of them that lie clearly above the centre, less that clearly below
 */
record UnchangedCentre(double centre, int proteins, double imbalance) {
  private static final int STEPS = 30;
  private static final double CLEAR = 2;

  static UnchangedCentre of(List<Estimate> estimates, Monitor monitor) {
    double[] ratios =
        estimates.stream().filter(Estimate::exists).mapToDouble(Estimate::ratio).toArray();
    if (ratios.length == 0) {
      return new UnchangedCentre(0, 0, 0);
    }
    double[] own =
        estimates.stream().filter(Estimate::exists).mapToDouble(Estimate::variance).toArray();
    // No single precise protein may make a peak of its own.
    double[] variances = Observed.minus(own, -Observed.sorted(own)[own.length / 4]);
    double[] sorted = Observed.sorted(ratios);
    double centre = 0;
    double highest = -1;
    for (int percent = 5; percent <= 95; percent++) {
      monitor.checkCancelled();
      double candidate = sorted[percent * sorted.length / 100];
      double height = 0;
      for (int p = 0; p < ratios.length; p++) {
        height += density(ratios[p] - candidate, variances[p]);
      }
      if (height > highest) {
        highest = height;
        centre = candidate;
      }
    }
    for (int step = 0; step < STEPS; step++) {
      double[] weights = new double[ratios.length];
      for (int p = 0; p < ratios.length; p++) {
        weights[p] = density(ratios[p] - centre, variances[p]) / variances[p];
      }
      centre = Vectors.dot(weights, ratios) / Arrays.stream(weights).sum();
    }
    double surplus = 0;
    for (int p = 0; p < ratios.length; p++) {
      surplus +=
          Math.abs(ratios[p] - centre) > CLEAR * Math.sqrt(variances[p])
              ? Math.signum(ratios[p] - centre)
              : 0;
    }
    return new UnchangedCentre(centre, ratios.length, surplus / ratios.length);
  }

  /** The normal density, up to a constant factor. */
  static double density(double distance, double variance) {
    return Math.exp(-distance * distance / (2 * variance)) / Math.sqrt(variance);
  }

  /** One shift per condition that fits all centres best, so that ratios still add up. */
  static double[] shifts(
      List<UnchangedCentre> centres, List<Contrast> contrasts, Replicates replicates) {
    double[][] matrix = new double[replicates.conditions][replicates.conditions];
    double[] right = new double[matrix.length];
    for (int c = 0; c < contrasts.size(); c++) {
      if (centres.get(c).proteins > 0) {
        int first = replicates.conditionOf(contrasts.get(c).first());
        int second = replicates.conditionOf(contrasts.get(c).second());
        matrix[first][first]++;
        matrix[second][second]++;
        matrix[Math.max(first, second)][Math.min(first, second)]--;
        right[first] -= centres.get(c).centre;
        right[second] += centres.get(c).centre;
      }
    }
    for (int condition = 0; condition < matrix.length; condition++) {
      // Picks the solution with mean zero.
      matrix[condition][condition] += 1e-8;
    }
    return new Cholesky(matrix).solve(right);
  }
}

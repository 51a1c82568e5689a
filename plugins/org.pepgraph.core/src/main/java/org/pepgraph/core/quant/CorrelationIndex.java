package org.pepgraph.core.quant;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pepgraph.core.monitor.Monitor;

/**
 * VIQoR's Global Correlation Index at one weight threshold.
 *
 * @param within the mean correlation of the protein values in two replicates of a condition
 * @param between the mean absolute correlation of the other pairs of samples
 */
public record CorrelationIndex(double threshold, double within, double between) {
  private static final int STEPS = 10;

  /**
   * The index at 0, 0.1, ..., 1. Pairs of samples without a correlation are left out of the means.
   *
   * @param conditionOfSample equal numbers for replicates
   */
  static List<CorrelationIndex> curve(
      List<GroupFit> groups, int[] conditionOfSample, Monitor monitor) {
    List<CorrelationIndex> curve = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      monitor.advance("Correlating samples", (double) step / STEPS);
      double threshold = (double) step / STEPS;
      double[][] profiles =
          groups.stream().map(group -> group.weightedMean(threshold)).toArray(double[][]::new);
      double[][] columns = new double[conditionOfSample.length][];
      Arrays.setAll(columns, sample -> Observed.column(profiles, sample));
      DoubleArrayList within = new DoubleArrayList();
      DoubleArrayList between = new DoubleArrayList();
      for (int a = 0; a < columns.length; a++) {
        monitor.checkCancelled();
        for (int b = 0; b < a; b++) {
          double r = Observed.correlation(columns[a], columns[b]);
          if (conditionOfSample[a] == conditionOfSample[b]) {
            within.add(r);
          } else {
            between.add(Math.abs(r));
          }
        }
      }
      curve.add(
          new CorrelationIndex(
              threshold,
              Observed.mean(within.toDoubleArray()),
              Observed.mean(between.toDoubleArray())));
    }
    return curve;
  }

  /** The point at which replicates agree best; of equal ones, the first. */
  public static Optional<CorrelationIndex> best(List<CorrelationIndex> curve) {
    return curve.stream()
        .filter(point -> !Double.isNaN(point.within()))
        .reduce((best, next) -> next.within() > best.within() ? next : best);
  }
}

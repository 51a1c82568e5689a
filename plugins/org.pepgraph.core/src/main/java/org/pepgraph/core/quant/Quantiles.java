package org.pepgraph.core.quant;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pepgraph.core.monitor.Monitor;

/** Quantile normalisation, with ranks interpolated where samples have missing values. */
final class Quantiles {
  private Quantiles() {}

  /** For each sample, the function from a value to the mean of all samples at its quantile. */
  static List<DoubleUnaryOperator> of(double[][] rows, int samples, Monitor monitor) {
    List<double[]> sorted =
        IntStream.range(0, samples)
            .mapToObj(
                s -> {
                  monitor.checkCancelled();
                  return Observed.sorted(Observed.column(rows, s));
                })
            .toList();
    double[] target = new double[rows.length];
    for (int rank = 0; rank < target.length; rank++) {
      monitor.checkCancelled();
      double quantile = quantile(rank, target.length);
      target[rank] = Observed.mean(sorted.stream().mapToDouble(own -> at(own, quantile)).toArray());
    }
    return sorted.stream().<DoubleUnaryOperator>map(own -> v -> map(own, target, v)).toList();
  }

  private static double map(double[] own, double[] target, double value) {
    if (Double.isNaN(value) || own.length == 0) {
      return Double.NaN;
    }
    // A value beyond the sample's own, which a modified peptide can have, keeps its distance.
    double inside = Math.max(own[0], Math.min(own[own.length - 1], value));
    return at(target, quantile(rank(own, inside), own.length)) + value - inside;
  }

  /** The mean rank of the equal values, or a rank between the two neighbours. */
  private static double rank(double[] sorted, double value) {
    int below = countBelow(sorted, value);
    int notAbove = countBelow(sorted, Math.nextUp(value));
    return notAbove > below
        ? (below + notAbove - 1) / 2.0
        : below - (sorted[below] - value) / (sorted[below] - sorted[below - 1]);
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double quantile(double rank, int count) {
    return count == 1 ? 0.5 : rank / (count - 1);
  }

  private static double at(double[] sorted, double quantile) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double place = quantile * (sorted.length - 1);
    int low = (int) place;
    return sorted[low]
        + (place - low) * (sorted[Math.min(low + 1, sorted.length - 1)] - sorted[low]);
  }
}

package org.pepgraph.core.conditions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Each peptide's mean intensity in each condition, by the rule of Schork et al. (2022). */
public final class ConditionMeans {
  private final Map<String, double[]> means = new HashMap<>();

  /**
   * Averages the present replicates.
   *
   * @param intensities per peptide, one value per sample; NaN is missing
   * @param maxMissing the largest fraction of replicates that may be missing
   */
  public ConditionMeans(Design design, List<double[]> intensities, double maxMissing) {
    for (String condition : design.conditions()) {
      int[] replicates = design.replicates(condition);
      means.put(
          condition,
          intensities.stream().mapToDouble(row -> mean(row, replicates, maxMissing)).toArray());
    }
  }

  private static double mean(double[] row, int[] replicates, double maxMissing) {
    double sum = 0;
    int present = 0;
    for (int sample : replicates) {
      if (!Double.isNaN(row[sample])) {
        sum += row[sample];
        present++;
      }
    }
    double missing = (double) (replicates.length - present) / replicates.length;
    return missing > maxMissing ? Double.NaN : sum / present;
  }

  /** The peptide's ratio, or NaN if one of its two means is missing. */
  public double ratio(Comparison comparison, int peptide) {
    return of(comparison.condition())[peptide] / of(comparison.reference())[peptide];
  }

  private double[] of(String condition) {
    return Objects.requireNonNull(means.get(condition), condition);
  }
}

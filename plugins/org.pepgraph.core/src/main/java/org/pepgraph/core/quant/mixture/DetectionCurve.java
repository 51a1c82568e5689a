package org.pepgraph.core.quant.mixture;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/**
 * The chance that a peptide is seen, as a logistic function of its expected log2 intensity. Where
 * values go missing at random the curve is flat, and absence then says nothing.
 */
record DetectionCurve(double intercept, double slope) {
  static final DetectionCurve FLAT = new DetectionCurve(0, 0);

  private static final int MIN_CASES = 20;
  private static final int MAX_STEPS = 50;

  /** Intensities are counted in bins, this many to a log2 unit. */
  private static final int BINS = 10;

  /** Learns from the samples in which a protein's other peptides tell what to expect. */
  static DetectionCurve learn(List<BroadFit> proteins, Monitor monitor) {
    SortedMap<Long, int[]> counts = new TreeMap<>();
    for (BroadFit fit : proteins) {
      monitor.checkCancelled();
      Measurements data = fit.data;
      for (int s = 0; s < data.samples; s++) {
        int values = Observed.count(Observed.column(data.values, s));
        for (int i = 0; i < data.peptides(); i++) {
          int seen = Double.isNaN(data.values[i][s]) ? 0 : 1;
          if (values > seen) {
            double intensity = fit.best()[s] + fit.objective.offsets[i] + data.level;
            counts.computeIfAbsent(Math.round(BINS * intensity), bin -> new int[2])[seen]++;
          }
        }
      }
    }
    boolean enough =
        IntStream.of(0, 1)
            .allMatch(
                seen -> counts.values().stream().mapToInt(bin -> bin[seen]).sum() >= MIN_CASES);
    return enough ? regression(counts) : FLAT;
  }

  /** Newton's method, with a standard normal prior that keeps the slope of a sharp limit finite. */
  private static DetectionCurve regression(SortedMap<Long, int[]> counts) {
    DetectionCurve curve = FLAT;
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] gradient = {0, -curve.slope};
      double[][] curvature = {{1e-9, 0}, {0, 1}};
      for (Map.Entry<Long, int[]> bin : counts.entrySet()) {
        double[] x = {1, (double) bin.getKey() / BINS};
        double chance = curve.chance(x[1]);
        int all = bin.getValue()[0] + bin.getValue()[1];
        Vectors.add(gradient, bin.getValue()[1] - all * chance, x);
        Vectors.add(curvature[0], all * chance * (1 - chance), x);
        Vectors.add(curvature[1], all * chance * (1 - chance) * x[1], x);
      }
      double[] change =
          new LUDecomposition(new Array2DRowRealMatrix(curvature, false), 0)
              .getSolver()
              .solve(new ArrayRealVector(gradient, false))
              .toArray();
      curve = new DetectionCurve(curve.intercept + change[0], curve.slope + change[1]);
    }
    return curve.slope > 0 ? curve : FLAT;
  }

  double chance(double intensity) {
    return 1 / (1 + Math.exp(-intercept - slope * intensity));
  }

  /** Minus the logarithm of the chance to miss a peptide. */
  double surprise(double intensity) {
    double odds = intercept + slope * intensity;
    return Math.max(0, odds) + Math.log1p(Math.exp(-Math.abs(odds)));
  }

  /** The second derivative of that. */
  double information(double intensity) {
    double chance = chance(intensity);
    return slope * slope * chance * (1 - chance);
  }
}

package org.pepgraph.core.differential;

import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Vectors;

/**
 * One protein's amounts as effects of conditions and subjects, by generalised least squares. Each
 * amount has the error that its peptides leave, plus the protein's own spread between replicates.
 */
final class LinearFit {
  /** Too weak to shrink anything. It gives an effect that the data leave open a huge variance. */
  private static final double RIDGE = 1e-6;

  private static final double MAX_VARIANCE = 1000;

  final double[] effects;

  /** The weighted squares of the residuals. */
  final double squares;

  /** The determinants' part of the restricted likelihood, times -2. */
  final double logDeterminants;

  private final Cholesky normal;

  /**
   * Fits the amounts.
   *
   * @param model see {@link Replicates#model}
   * @param spread the standard deviation between replicates; positive
   */
  LinearFit(List<LinkedAmounts> parts, int[][] model, double spread, Monitor monitor) {
    int columns = columns(model);
    double precision = 1 / (spread * spread);
    double[][] matrix = new double[columns][columns];
    double[] right = new double[columns];
    double total = 0;
    double log = 0;
    for (LinkedAmounts part : parts) {
      LinkedAmounts.Shifted shifted = part.shifted(precision);
      log += shifted.logDeterminant() - part.replicates.length * Math.log(precision);
      double[][] indicators = new double[columns][0];
      for (int place = 0; place < part.replicates.length; place++) {
        for (int column : model[part.replicates[place]]) {
          if (indicators[column].length == 0) {
            indicators[column] = new double[part.replicates.length];
          }
          indicators[column][place] = 1;
        }
      }
      for (int column = 0; column < columns; column++) {
        if (indicators[column].length > 0) {
          monitor.checkCancelled();
          project(weighted(indicators[column], shifted, precision), part, model, matrix[column]);
        }
      }
      double[] weighted = weighted(part.amounts, shifted, precision);
      project(weighted, part, model, right);
      total += Vectors.dot(weighted, part.amounts);
    }
    for (int column = 0; column < columns; column++) {
      matrix[column][column] += RIDGE;
    }
    normal = new Cholesky(matrix);
    effects = normal.solve(right);
    squares =
        Math.max(0, total - Vectors.dot(effects, right) - RIDGE * Vectors.dot(effects, effects));
    logDeterminants = log + normal.logDeterminant();
  }

  private static int columns(int[][] model) {
    int columns = 0;
    for (int[] row : model) {
      columns = Math.max(columns, row[row.length - 1] + 1);
    }
    return columns;
  }

  /** The vector times (I + H / precision)^-1 H, the inverse of the amounts' covariance. */
  private static double[] weighted(
      double[] vector, LinkedAmounts.Shifted shifted, double precision) {
    double[] product = Vectors.plus(vector, -precision, shifted.inverse().apply(vector));
    Arrays.setAll(product, i -> precision * product[i]);
    return product;
  }

  private static void project(double[] vector, LinkedAmounts part, int[][] model, double[] sums) {
    for (int place = 0; place < vector.length; place++) {
      for (int column : model[part.replicates[place]]) {
        sums[column] += vector[place];
      }
    }
  }

  /** The differences between linked replicates that the model's effects do not use up. */
  static int degrees(List<LinkedAmounts> parts, int[][] model) {
    // Gaussian elimination of the model's rows, each less the first of its part.
    double[][] pivots = new double[columns(model)][0];
    int degrees = 0;
    for (LinkedAmounts part : parts) {
      for (int place = 1; place < part.replicates.length; place++) {
        double[] row = new double[pivots.length];
        Arrays.stream(model[part.replicates[place]]).forEach(column -> row[column]++);
        Arrays.stream(model[part.replicates[0]]).forEach(column -> row[column]--);
        degrees += isSpanned(row, pivots) ? 1 : 0;
      }
    }
    return degrees;
  }

  /** A row that the pivots do not span joins them. */
  private static boolean isSpanned(double[] row, double[][] pivots) {
    for (int column = row.length - 1; column >= 0; column--) {
      if (Math.abs(row[column]) > 1e-9) {
        if (pivots[column].length == 0) {
          pivots[column] = row;
          return false;
        }
        Vectors.add(row, -row[column] / pivots[column][column], pivots[column]);
      }
    }
    return true;
  }

  /** The variance of the difference of two effects, before scaling; NaN if nothing links them. */
  double variance(int first, int second) {
    double[] contrast = new double[effects.length];
    contrast[first] = -1;
    contrast[second] = 1;
    double variance = Vectors.dot(contrast, normal.solve(contrast));
    return variance > MAX_VARIANCE ? Double.NaN : variance;
  }
}

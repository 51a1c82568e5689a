package org.pepgraph.core.quant.mixture;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.pepgraph.core.quant.Vectors;

/**
 * The Gauss-Newton curvature of the objective at a point, inverted in blocks: one per sample, and
 * one for the proteins' levels. It is both the search's preconditioner and, within each sample, the
 * approximate posterior covariance.
 */
final class Curvature implements UnaryOperator<double[]> {
  private final Measurements data;
  private final double[] precisions;

  /** By peptide node, sample and place of the protein in the node. */
  private final double[][][] shares;

  private final double[][][] covariances;
  private final double[][] levelCovariance;

  Curvature(Objective objective, double[] x) {
    data = objective.data;
    precisions = objective.precisions.clone();
    objective.value(x);
    int nodes = data.proteinsOfNode.length;
    double[][] weights = new double[nodes][data.samples];
    int[] peptides = new int[nodes];
    for (int i = 0; i < data.peptides(); i++) {
      peptides[data.nodeOfPeptide[i]]++;
      for (int s = 0; s < data.samples; s++) {
        weights[data.nodeOfPeptide[i]][s] += objective.weight(i, s);
      }
    }
    shares = new double[nodes][data.samples][];
    double[][][] blocks = new double[data.samples][data.proteins][data.proteins];
    double[][] levels = new double[data.proteins][data.proteins];
    for (int node = 0; node < nodes; node++) {
      int[] members = data.proteinsOfNode[node];
      double[] mean = new double[members.length];
      for (int s = 0; s < data.samples; s++) {
        shares[node][s] = new double[members.length];
        for (int j = 0; j < members.length; j++) {
          shares[node][s][j] = objective.share(node, members[j], s);
          mean[j] += shares[node][s][j] / data.samples;
        }
        addOuter(blocks[s], members, shares[node][s], weights[node][s]);
      }
      addOuter(levels, members, mean, peptides[node] / objective.responseVariance);
      for (int s = 0; s < data.samples && members.length > 1; s++) {
        addOuter(levels, members, Vectors.plus(shares[node][s], -1, mean), weights[node][s]);
      }
    }
    for (int k = 0; k < data.proteins; k++) {
      levels[k][k] += 1 / Objective.LEVEL_VARIANCE;
      for (double[][] block : blocks) {
        block[k][k] += 1 / objective.variances[k];
      }
    }
    covariances = new double[data.samples][][];
    for (int s = 0; s < data.samples; s++) {
      objective.monitor.checkCancelled();
      covariances[s] = inverse(blocks[s]);
    }
    levelCovariance = inverse(levels);
  }

  private static void addOuter(double[][] matrix, int[] members, double[] vector, double weight) {
    for (int a = 0; a < members.length; a++) {
      for (int b = 0; b < members.length; b++) {
        matrix[members[a]][members[b]] += weight * (vector[a] * vector[b]);
      }
    }
  }

  private static double[][] inverse(double[][] matrix) {
    if (matrix.length == 1) {
      return new double[][] {{1 / matrix[0][0]}};
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false))
        .getSolver()
        .getInverse()
        .getData();
  }

  @Override
  public double[] apply(double[] gradient) {
    int samples = data.samples;
    double[] totals = new double[data.proteins];
    for (int at = 0; at < gradient.length; at++) {
      totals[at / samples] += gradient[at];
    }
    double[] result = new double[gradient.length];
    double[] column = new double[data.proteins];
    double[] shifts = new double[data.proteins];
    Arrays.setAll(shifts, k -> Vectors.dot(levelCovariance[k], totals));
    for (int s = 0; s < samples; s++) {
      for (int k = 0; k < column.length; k++) {
        column[k] = gradient[k * samples + s];
      }
      for (int k = 0; k < column.length; k++) {
        result[k * samples + s] = shifts[k] + Vectors.dot(covariances[s][k], column);
      }
    }
    return result;
  }

  double variance(int protein, int sample) {
    return covariances[sample][protein][protein];
  }

  /** For each peptide, the part of its scatter that the fit does not absorb, from 0 to 1. */
  double[] freedom() {
    double[][] fitted = new double[shares.length][data.samples];
    for (int node = 0; node < shares.length; node++) {
      int[] members = data.proteinsOfNode[node];
      for (int s = 0; s < data.samples; s++) {
        double[] share = shares[node][s];
        for (int a = 0; a < members.length; a++) {
          for (int b = 0; b < members.length; b++) {
            fitted[node][s] += share[a] * share[b] * covariances[s][members[a]][members[b]];
          }
        }
      }
    }
    double[] freedom = new double[data.peptides()];
    for (int i = 0; i < freedom.length; i++) {
      double leverage = 0;
      for (int s = 0; s < data.samples; s++) {
        leverage += Double.isNaN(data.values[i][s]) ? 0 : fitted[data.nodeOfPeptide[i]][s];
      }
      freedom[i] = Math.max(0, 1 - precisions[i] * leverage / data.observed[i]);
    }
    return freedom;
  }

  /** How much a peptide tells of one of its proteins, summed over the samples. */
  double information(int peptide, int protein) {
    int place = data.place(peptide, protein);
    double sum = 0;
    for (int s = 0; s < data.samples; s++) {
      double share = shares[data.nodeOfPeptide[peptide]][s][place];
      sum += Double.isNaN(data.values[peptide][s]) ? 0 : share * share;
    }
    return precisions[peptide] * sum;
  }
}

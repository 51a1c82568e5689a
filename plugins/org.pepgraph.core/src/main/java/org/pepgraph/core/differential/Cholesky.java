package org.pepgraph.core.differential;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** A symmetric, positive definite matrix, factorised. */
final class Cholesky {
  private final CholeskyDecomposition decomposition;

  /** Reads only the lower triangle, and overwrites the upper. */
  Cholesky(double[][] matrix) {
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < a; b++) {
        matrix[b][a] = matrix[a][b];
      }
    }
    decomposition = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0);
  }

  double[] solve(double[] vector) {
    return decomposition.getSolver().solve(new ArrayRealVector(vector, false)).toArray();
  }

  /** The determinant itself would overflow. */
  double logDeterminant() {
    double sum = 0;
    for (int a = 0; a < decomposition.getLT().getRowDimension(); a++) {
      sum += 2 * Math.log(decomposition.getLT().getEntry(a, a));
    }
    return sum;
  }
}

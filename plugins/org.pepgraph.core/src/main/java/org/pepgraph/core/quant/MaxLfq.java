package org.pepgraph.core.quant;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.pepgraph.core.conditions.LinkedSets;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.monitor.Monitor;

/** MaxLFQ (Cox et al. 2014): the profile that best fits the median ratio of each two samples. */
final class MaxLfq {
  private MaxLfq() {}

  /** Samples that no chain of peptides links are fitted apart, each set at its own mean. */
  static double[] profile(double[][] values, Monitor monitor) {
    int samples = values[0].length;
    int[] sets = LinkedSets.ofRows(values, samples);
    IntLists linked = IntLists.group(samples, samples, s -> sets[s]);
    double[] profile = new double[samples];
    for (int set : Arrays.stream(sets).distinct().toArray()) {
      int[] members = linked.toArray(set);
      double[] fitted =
          fit(Arrays.stream(members).mapToObj(s -> Observed.column(values, s)).toList(), monitor);
      for (int i = 0; i < members.length; i++) {
        profile[members[i]] = fitted[i];
      }
    }
    return profile;
  }

  private static double[] fit(List<double[]> columns, Monitor monitor) {
    int n = columns.size();
    // The normal equations, plus a matrix of ones that picks the solution with mean zero.
    double[][] normal = new double[n][n];
    Arrays.stream(normal).forEach(row -> Arrays.fill(row, 1));
    double[] right = new double[n];
    double[] differences = new double[columns.get(0).length];
    for (int a = 0; a < n; a++) {
      monitor.checkCancelled();
      for (int b = 0; b < a; b++) {
        for (int i = 0; i < differences.length; i++) {
          differences[i] = columns.get(a)[i] - columns.get(b)[i];
        }
        double median = Observed.median(differences);
        if (!Double.isNaN(median)) {
          normal[a][a]++;
          normal[b][b]++;
          normal[a][b]--;
          normal[b][a]--;
          right[a] += median;
          right[b] -= median;
        }
      }
    }
    double[] centred =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false))
            .getSolver()
            .solve(new ArrayRealVector(right, false))
            .toArray();
    double level = Observed.mean(columns.stream().flatMapToDouble(Arrays::stream).toArray());
    return Observed.minus(centred, -level);
  }
}

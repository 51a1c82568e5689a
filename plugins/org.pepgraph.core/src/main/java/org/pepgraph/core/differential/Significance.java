package org.pepgraph.core.differential;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/** Normal scores, p-values and their correction. */
final class Significance {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final double SMALLEST = 1e-300;

  private Significance() {}

  /** The normal value with the same tail as Student's t. */
  static double normalScore(double t, double degrees) {
    double tail =
        Math.max(SMALLEST, new TDistribution(null, degrees).cumulativeProbability(-Math.abs(t)));
    if (tail > 1e-8) {
      return -Math.signum(t) * NORMAL.inverseCumulativeProbability(tail);
    }
    // The library's inverse loses a far tail to rounding.
    return Math.signum(t)
        * new BrentSolver(1e-9).solve(200, z -> Math.log(twoSided(z) / 2 / tail), 5, 37.2);
  }

  static double twoSided(double score) {
    return Erf.erfc(Math.abs(score) / Math.sqrt(2));
  }

  /** The q-values of Benjamini and Hochberg (1995). NaN is no test, and stays. */
  static double[] adjusted(double[] p) {
    int[] order =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] q = p.clone();
    double least = 1;
    for (int rank = order.length; rank > 0; rank--) {
      least = Math.min(least, p[order[rank - 1]] * order.length / rank);
      q[order[rank - 1]] = least;
    }
    return q;
  }
}

package org.pepgraph.core.differential;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Observed;

/** The standard deviation of a protein between replicates, as one figure for the experiment. */
final class ReplicateSpread {
  /** It stands for none. */
  static final double LEAST = 0.001;

  private static final double[] CANDIDATES = {LEAST, 0.02, 0.04, 0.08, 0.16, 0.32, 0.64, 1.28};

  /** Of the scaled inverse chi-squared over which each protein's scale is integrated. */
  private static final double PRIOR_DEGREES = 4;

  /** More degrees of freedom would only take longer to choose among so few candidates. */
  private static final int ENOUGH_DEGREES = 20_000;

  private ReplicateSpread() {}

  /** The candidate of highest restricted likelihood. */
  static double of(List<List<Response>> proteins, int[][] model, Monitor monitor) {
    long stride = (long) proteins.size() * model.length / (2 * ENOUGH_DEGREES) + 1;
    List<List<LinkedAmounts>> some = new ArrayList<>();
    IntArrayList degrees = new IntArrayList();
    for (int p = 0; p < proteins.size(); p += (int) stride) {
      monitor.checkCancelled();
      List<LinkedAmounts> parts = LinkedAmounts.of(proteins.get(p), model.length);
      int own = LinearFit.degrees(parts, model);
      if (own > 0) {
        some.add(parts);
        degrees.add(own);
      }
    }
    double best = LEAST;
    double highest = Double.NEGATIVE_INFINITY;
    for (double spread : CANDIDATES) {
      double[][] fits =
          some.parallelStream()
              .map(parts -> new LinearFit(parts, model, spread, monitor))
              .map(fit -> new double[] {fit.squares, fit.logDeterminants})
              .toArray(double[][]::new);
      double likelihood =
          likelihood(Observed.column(fits, 0), degrees)
              - Arrays.stream(Observed.column(fits, 1)).sum() / 2;
      if (likelihood > highest) {
        highest = likelihood;
        best = spread;
      }
    }
    return best;
  }

  private static double likelihood(double[] squares, IntArrayList degrees) {
    double centre = 1;
    for (int round = 0; round < 50 && squares.length > 0; round++) {
      double precisions = 0;
      for (int p = 0; p < squares.length; p++) {
        precisions += (PRIOR_DEGREES + degrees.getInt(p)) / (PRIOR_DEGREES * centre + squares[p]);
      }
      centre = Math.max(1e-6, squares.length / precisions);
    }
    double sum = 0;
    for (int p = 0; p < squares.length; p++) {
      sum +=
          PRIOR_DEGREES / 2 * Math.log(centre)
              - (PRIOR_DEGREES + degrees.getInt(p))
                  / 2
                  * Math.log(PRIOR_DEGREES * centre + squares[p]);
    }
    return sum;
  }
}

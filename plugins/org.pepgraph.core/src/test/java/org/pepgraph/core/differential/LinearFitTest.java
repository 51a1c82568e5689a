package org.pepgraph.core.differential;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;

/** The fit against textbook least squares with the full covariance of all values. */
public class LinearFitTest {
  private static final double SPREAD = 0.3;

  @Test
  public void itEqualsGeneralisedLeastSquaresWithFewOrManyPeptides() {
    int[][] model = {{0}, {0, 2}, {0, 3}, {1}, {1, 2}, {1, 3}};
    for (int peptides : new int[] {2, 9}) {
      Random random = new Random(peptides);
      List<Response> rows = new ArrayList<>();
      List<int[]> cells = new ArrayList<>();
      for (int i = 0; i < peptides; i++) {
        Response row =
            new Response(
                IntStream.range(0, 6).toArray(),
                random.doubles(6, 18, 22).toArray(),
                random.doubles(6, 5, 50).toArray());
        row.values()[i % 6] = Double.NaN;
        row.weights()[i % 6] = 0;
        rows.add(row);
        IntStream.range(0, 6)
            .filter(r -> row.weights()[r] > 0)
            .forEach(r -> cells.add(new int[] {rows.size() - 1, r}));
      }
      // The columns are B, two subjects, and a response for each peptide.
      RealMatrix x = MatrixUtils.createRealMatrix(cells.size(), 3 + peptides);
      RealMatrix covariance = MatrixUtils.createRealMatrix(cells.size(), cells.size());
      double[] y = new double[cells.size()];
      for (int a = 0; a < y.length; a++) {
        int[] cell = cells.get(a);
        y[a] = rows.get(cell[0]).values()[cell[1]];
        x.setEntry(a, 3 + cell[0], 1);
        for (int column : Arrays.stream(model[cell[1]]).filter(c -> c > 0).toArray()) {
          x.setEntry(a, column - 1, 1);
        }
        for (int b = 0; b < y.length; b++) {
          covariance.setEntry(a, b, cells.get(b)[1] == cell[1] ? SPREAD * SPREAD : 0);
        }
        covariance.addToEntry(a, a, 1 / rows.get(cell[0]).weights()[cell[1]]);
      }
      RealMatrix weighted = x.transpose().multiply(MatrixUtils.inverse(covariance));
      RealMatrix inverse = MatrixUtils.inverse(weighted.multiply(x));
      List<LinkedAmounts> parts = LinkedAmounts.of(rows, 6);
      LinearFit fit = new LinearFit(parts, model, SPREAD, Monitor.warningsTo(warning -> {}));
      assertEquals(inverse.operate(weighted.operate(y))[0], fit.effects[1] - fit.effects[0], 1e-5);
      assertEquals(inverse.getEntry(0, 0), fit.variance(0, 1), 1e-5);
      assertEquals(2, LinearFit.degrees(parts, model));
    }
  }

  @Test
  public void qValuesAndFarTailsAreThoseOfTheTextbook() {
    assertArrayEquals(
        new double[] {0.04, 0.03, Double.NaN, 0.04},
        Significance.adjusted(new double[] {0.04, 0.01, Double.NaN, 0.03}),
        1e-12);
    // With two degrees of freedom, the two tails beyond t are 1 - t / sqrt(2 + t^2), or about 1 /
    // t^2.
    assertEquals(
        1 - 3 / Math.sqrt(11), Significance.twoSided(Significance.normalScore(3, 2)), 1e-9);
    assertEquals(1e-20, Significance.twoSided(Significance.normalScore(-1e10, 2)), 1e-25);
    assertEquals(37, Significance.normalScore(1e10, 200), 0.2);
  }
}

package org.pepgraph.core.quant.mixture;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/** The objective's gradient, and the search on it. */
public class LbfgsTest {
  private static final int SIZE = 3 * 5;

  private static Objective objective(Random random) {
    int[][] nodes = {{0}, {0, 1}, {1, 2}, {0, 1, 2}};
    double[][] values = new double[12][5];
    for (double[] row : values) {
      double level = 20 + random.nextGaussian();
      Arrays.setAll(
          row,
          s ->
              s > 1 && random.nextInt(4) == 0
                  ? Double.NaN
                  : level + s / 4.0 + 0.3 * random.nextGaussian());
    }
    Measurements data =
        new Measurements(3, nodes, IntStream.range(0, 12).map(i -> i % 4).toArray(), values);
    Objective objective =
        new Objective(
            data,
            random.doubles(12, 1, 30).toArray(),
            2,
            DetectionCurve.FLAT,
            Monitor.warningsTo(warning -> {}));
    Arrays.setAll(objective.variances, k -> 0.1 + random.nextDouble());
    for (int k = 0; k < 3; k++) {
      System.arraycopy(
          Observed.centred(random.doubles(5).toArray()), 0, objective.centres, 5 * k, 5);
    }
    return objective;
  }

  @Test
  public void theGradientEqualsCentralDifferences() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      Objective objective = trial % 2 == 0 ? objective(random) : objective(random).without(1);
      double[] x = random.doubles(SIZE, -3, 3).toArray();
      double[] gradient = new double[SIZE];
      objective.value(x, gradient);
      for (int at = 0; at < SIZE; at++) {
        double[] step = new double[SIZE];
        step[at] = 1e-5;
        double slope =
            (objective.value(Vectors.plus(x, 1, step)) - objective.value(Vectors.plus(x, -1, step)))
                / 2e-5;
        assertEquals(slope, gradient[at], 1e-6 * (1 + Math.abs(slope)));
      }
    }
  }

  @Test
  public void findsTheMinimumOfTheLibrarysConjugateGradientsWithAFifthOfTheEvaluations() {
    Random random = new Random(2);
    int[] evaluations = new int[2];
    for (int trial = 0; trial < 20; trial++) {
      Objective objective = objective(random);
      Curvature curvature = new Curvature(objective, new double[SIZE]);
      Lbfgs.Function counted =
          (x, gradient) -> {
            evaluations[0]++;
            return objective.value(x, gradient);
          };
      double ours = Lbfgs.minimise(counted, curvature, new double[SIZE], 1e-9).value();
      NonLinearConjugateGradientOptimizer library =
          new NonLinearConjugateGradientOptimizer(
              NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
              new SimpleValueChecker(0, 1e-9),
              1e-4,
              1e-4,
              1e-2,
              (x, gradient) -> curvature.apply(gradient));
      double theirs =
          library
              .optimize(
                  new MaxEval(100_000),
                  GoalType.MINIMIZE,
                  new InitialGuess(new double[SIZE]),
                  new ObjectiveFunction(objective::value),
                  new ObjectiveFunctionGradient(
                      x -> {
                        double[] gradient = new double[SIZE];
                        objective.value(x, gradient);
                        return gradient;
                      }))
              .getValue();
      evaluations[1] += library.getEvaluations();
      assertEquals(theirs, ours, 1e-4);
    }
    assertTrue(Arrays.toString(evaluations), 5 * evaluations[0] < evaluations[1]);
  }
}

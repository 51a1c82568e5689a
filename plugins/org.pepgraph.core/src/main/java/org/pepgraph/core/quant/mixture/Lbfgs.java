package org.pepgraph.core.quant.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pepgraph.core.quant.Vectors;

/**
 * Preconditioned L-BFGS (Nocedal 1980) with backtracking. Commons Math has no quasi-Newton method,
 * and its conjugate gradients need several times the evaluations, as {@code LbfgsTest} measures.
 */
final class Lbfgs {
  private static final int MEMORY = 8;
  private static final int MAX_ITERATIONS = 200;
  private static final int MAX_HALVINGS = 30;

  /** In log2 units. Shares saturate, so the local slope says little about longer steps. */
  private static final double MAX_STEP = 2;

  /** A function that also fills in its gradient. */
  interface Function {
    double value(double[] x, double[] gradient);
  }

  /** Where a search ended. */
  record Minimum(double[] x, double value) {}

  private record Pair(double[] step, double[] change, double product) {}

  private Lbfgs() {}

  /**
   * Descends from a start, for a bounded number of steps.
   *
   * @param inverse applies a guess at the inverse Hessian; the search never leaves its range
   * @param tolerance the expected further descent at which to stop
   */
  static Minimum minimise(
      Function function, UnaryOperator<double[]> inverse, double[] start, double tolerance) {
    double[] x = start;
    double[] gradient = new double[x.length];
    double value = function.value(x, gradient);
    List<Pair> history = new ArrayList<>();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] direction = direction(gradient, history, inverse);
      double slope = Vectors.dot(direction, gradient);
      if (!(slope > 2 * tolerance)) {
        break;
      }
      double length = Math.min(1, MAX_STEP / Vectors.largest(direction));
      double[] nextGradient = new double[x.length];
      double[] next = Vectors.plus(x, -length, direction);
      double nextValue = function.value(next, nextGradient);
      for (int halvings = 0; !(nextValue <= value - 1e-4 * length * slope); halvings++) {
        if (halvings == MAX_HALVINGS) {
          return new Minimum(x, value);
        }
        length /= 2;
        next = Vectors.plus(x, -length, direction);
        nextValue = function.value(next, nextGradient);
      }
      remember(history, Vectors.plus(next, -1, x), Vectors.plus(nextGradient, -1, gradient));
      x = next;
      gradient = nextGradient;
      value = nextValue;
    }
    return new Minimum(x, value);
  }

  private static void remember(List<Pair> history, double[] step, double[] change) {
    double product = Vectors.dot(step, change);
    // Where the function is concave, the pair would turn the search uphill.
    if (product > 1e-10 * Vectors.dot(step, step)) {
      history.add(new Pair(step, change, product));
      if (history.size() > MEMORY) {
        history.remove(0);
      }
    }
  }

  private static double[] direction(
      double[] gradient, List<Pair> history, UnaryOperator<double[]> inverse) {
    double[] q = gradient.clone();
    double[] alphas = new double[history.size()];
    for (int i = alphas.length - 1; i >= 0; i--) {
      Pair pair = history.get(i);
      alphas[i] = Vectors.dot(pair.step(), q) / pair.product();
      Vectors.add(q, -alphas[i], pair.change());
    }
    double[] r = inverse.apply(q);
    for (int i = 0; i < alphas.length; i++) {
      Pair pair = history.get(i);
      Vectors.add(r, alphas[i] - Vectors.dot(pair.change(), r) / pair.product(), pair.step());
    }
    return r;
  }
}

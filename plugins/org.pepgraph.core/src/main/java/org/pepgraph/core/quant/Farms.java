package org.pepgraph.core.quant;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.pepgraph.core.monitor.Monitor;

/**
 * A one-factor analysis of a group's peptides, which weighs each by how well it follows the rest:
 * FARMS (Hochreiter et al. 2006), or the fast-FARMS of Diffacto (Zhang et al. 2017) and VIQoR.
 * Cubic in the number of peptides.
 *
 * @param weights one per peptide, at most 1, rounded to five decimals
 * @param noise the share of the factor's variance that the peptides leave unknown
 */
public record Farms(double[] weights, double noise) {
  public static final int MIN_SAMPLES = 4;

  private static final double EPSILON = 1e-4;
  private static final int MAX_ITERATIONS = 1000;

  /** The eigenvalues of so many peptides take a small part of a second. */
  private static final int QUICK_PEPTIDES = 200;

  /** The two forms of the update. */
  public enum Variant {
    /** As VIQoR and Diffacto compute it. The first peptide has a special role. */
    FAST,
    /** As published, and independent of the order of the peptides. */
    ORIGINAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The form of the update and the prior on the loadings.
   *
   * @param weight how strongly the loadings are drawn to {@code mean}
   */
  public record Prior(Variant variant, double weight, double mean) {
    public static final Prior USUAL = new Prior(Variant.FAST, 0.1, 0.1);
  }

  /** The signal-to-noise ratio in decibels. */
  public double signalToNoise() {
    return 10 * Math.log10((1 - noise) / noise);
  }

  /** Fits relative log2 values, a row per peptide. Missing values count as 0. */
  public static Farms fit(double[][] relative, Prior prior, Monitor monitor) {
    double[][] c = regularised(correlations(relative, monitor), monitor);
    int n = c.length;
    double[] loadings = new double[n];
    double[] residuals = new double[n];
    Arrays.setAll(loadings, i -> Math.sqrt(0.75 * c[i][i]));
    Arrays.setAll(residuals, i -> 0.25 * c[i][i]);
    double a = prior.weight() * n;
    boolean fast = prior.variant() == Variant.FAST;
    double[] e = new double[n];
    double[] z = new double[n];
    double moment = 1;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      monitor.checkCancelled();
      double precision = precision(loadings, residuals);
      for (int i = 0; i < n; i++) {
        e[i] = loadings[i] / residuals[i] / precision;
      }
      for (int i = 0; i < n; i++) {
        z[i] = Vectors.dot(c[i], e);
      }
      moment = 1 - Vectors.dot(e, loadings) + Vectors.dot(e, z);
      double change = 0;
      double largest = 0;
      for (int i = 0; i < n; i++) {
        double old = residuals[i];
        double loading = (z[i] + (fast ? 0 : a * prior.mean() * old)) / (moment + a * old);
        double residual =
            c[i][i] - z[fast ? 0 : i] * loading + a * old * loading * (prior.mean() - loading);
        loadings[i] = loading;
        residuals[i] = Math.max(EPSILON * EPSILON, residual);
        change = Math.max(change, Math.abs(residuals[i] - old));
        largest = Math.max(largest, old);
      }
      if (change / largest < EPSILON / 10) {
        break;
      }
    }
    double scale = Math.sqrt(moment);
    double[] scaled = Arrays.stream(loadings).map(loading -> scale * loading).toArray();
    double top = Arrays.stream(scaled).max().orElseThrow();
    // Adding zero turns -0.0 into 0.0.
    double[] weights = Arrays.stream(scaled).map(l -> Math.rint(l / top * 1e5) / 1e5 + 0).toArray();
    return new Farms(weights, 1 / precision(scaled, residuals));
  }

  private static double precision(double[] loadings, double[] residuals) {
    double sum = 1;
    for (int i = 0; i < loadings.length; i++) {
      sum += loadings[i] * loadings[i] / residuals[i];
    }
    return sum;
  }

  /** The correlations of the peptides, with negative ones set to 0. */
  private static double[][] correlations(double[][] relative, Monitor monitor) {
    double[][] z = Arrays.stream(relative).map(Farms::standardised).toArray(double[][]::new);
    double[][] c = new double[z.length][z.length];
    for (int i = 0; i < z.length; i++) {
      monitor.checkCancelled();
      for (int j = 0; j <= i; j++) {
        c[i][j] = Math.max(0, Vectors.dot(z[i], z[j]) / z[i].length);
        c[j][i] = c[i][j];
      }
    }
    return c;
  }

  private static double[] standardised(double[] row) {
    double[] z = new double[row.length];
    for (int s = 0; s < z.length; s++) {
      z[s] = Double.isNaN(row[s]) ? 0 : row[s];
    }
    z = Observed.centred(z);
    double deviation = Math.sqrt(Vectors.dot(z, z) / z.length);
    for (int s = 0; s < z.length && deviation >= EPSILON; s++) {
      z[s] /= deviation;
    }
    return z;
  }

  /** Moves the eigenvalues near zero out to epsilon, in place. */
  private static double[][] regularised(double[][] c, Monitor monitor) {
    // The solver's test for convergence is relative, and can fail among many zero eigenvalues.
    Array2DRowRealMatrix shifted = new Array2DRowRealMatrix(c);
    for (int i = 0; i < c.length; i++) {
      shifted.addToEntry(i, i, 1);
    }
    EigenDecomposition eigen =
        c.length <= QUICK_PEPTIDES
            ? new EigenDecomposition(shifted)
            : Detached.await(() -> new EigenDecomposition(shifted), monitor);
    for (int k = 0; k < c.length; k++) {
      monitor.checkCancelled();
      double value = eigen.getRealEigenvalue(k) - 1;
      if (Math.abs(value) < EPSILON) {
        double step = (value > -1e-12 ? EPSILON : -EPSILON) - value;
        double[] vector = eigen.getEigenvector(k).toArray();
        for (int i = 0; i < c.length; i++) {
          for (int j = 0; j < c.length; j++) {
            c[i][j] += step * vector[i] * vector[j];
          }
        }
      }
    }
    return c;
  }
}

package org.pepgraph.core.differential;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/**
 * Weighs each value by its intensity, by how well its peptide follows the protein, and by how far
 * it lies out itself. The conditions play no part. Linear in the number of values.
 */
final class NoiseWeights {
  private static final int ROUNDS = 12;
  private static final int BINS = 10;
  private static final int VALUES_PER_BIN = 100;
  private static final int MAX_SORTED = 100_000;

  /**
   * The degrees of freedom of Student's t for a value, and of the prior of a peptide's variance.
   */
  private static final double DEGREES = 4;

  private static final double MIN_FREEDOM = 0.05;

  /** Keeps the weights finite on data without noise. */
  private static final double MIN_VARIANCE = 1e-4;

  /** What is assumed where no protein has two peptides. */
  private static final double ASSUMED_VARIANCE = 0.25 * 0.25;

  /** The squared residuals and their degrees of freedom, by bin of intensity. */
  private record Scatter(double[] squares, double[] degrees) {}

  private final double[] centres;
  private final double[] variances;
  private final Trend bins;

  private NoiseWeights(double[] centres) {
    this.centres = centres;
    variances = new double[centres.length];
    Arrays.fill(variances, ASSUMED_VARIANCE);
    bins = new Trend(centres, IntStream.range(0, centres.length).asDoubleStream().toArray());
  }

  /** Sets the weights of all responses, which are listed by protein. */
  static void fit(List<List<Response>> proteins, int replicates, Monitor monitor) {
    NoiseWeights noise = new NoiseWeights(centres(proteins));
    List<Protein> fits = proteins.stream().map(rows -> new Protein(rows, replicates)).toList();
    for (int round = 0; round <= ROUNDS; round++) {
      monitor.advance("Weighing values", (double) round / ROUNDS);
      boolean first = round == 0;
      noise.refit(
          fits.parallelStream()
              .map(
                  fit -> {
                    monitor.checkCancelled();
                    fit.sweep();
                    return noise.reweigh(fit, first);
                  })
              .toList());
    }
  }

  /** The middles of bins that hold equally many values. */
  private static double[] centres(List<List<Response>> proteins) {
    long cells =
        proteins.stream().flatMap(List::stream).mapToLong(row -> row.values().length).sum();
    long stride = cells / MAX_SORTED + 1;
    DoubleArrayList some = new DoubleArrayList();
    long seen = 0;
    for (List<Response> protein : proteins) {
      for (Response row : protein) {
        if (seen++ % stride == 0) {
          some.addElements(some.size(), row.values());
        }
      }
    }
    double[] sorted = Observed.sorted(some.toDoubleArray());
    int count = Math.max(1, Math.min(BINS, sorted.length / VALUES_PER_BIN));
    return IntStream.range(0, count)
        .mapToDouble(
            bin -> sorted.length == 0 ? 0 : sorted[(int) ((bin + 0.5) * sorted.length / count)])
        .toArray();
  }

  /** A bin with little to go by stays near the variance of all. */
  private void refit(List<Scatter> proteins) {
    double[] squares = new double[centres.length];
    double[] degrees = new double[centres.length];
    for (Scatter scatter : proteins) {
      Vectors.add(squares, 1, scatter.squares);
      Vectors.add(degrees, 1, scatter.degrees);
    }
    double all = Arrays.stream(degrees).sum();
    double common = all < 1 ? ASSUMED_VARIANCE : Arrays.stream(squares).sum() / all;
    Arrays.setAll(
        variances,
        bin ->
            Math.max(MIN_VARIANCE, (squares[bin] + DEGREES * common) / (degrees[bin] + DEGREES)));
  }

  /** With {@code onlyMeasure}, the weights stay equal, as the variances are not known yet. */
  private Scatter reweigh(Protein fit, boolean onlyMeasure) {
    Scatter scatter = new Scatter(new double[centres.length], new double[centres.length]);
    for (int i = 0; i < fit.rows.size(); i++) {
      Response row = fit.rows.get(i);
      double[] weights = row.weights();
      double total = Arrays.stream(weights).sum();
      double factor = fit.factors[i];
      double squares = DEGREES;
      double degrees = DEGREES;
      for (int j = 0; j < weights.length; j++) {
        if (weights[j] > 0) {
          int replicate = row.replicates()[j];
          double fitted = fit.amounts[replicate] + fit.offsets[i];
          double square = (row.values()[j] - fitted) * (row.values()[j] - fitted);
          double freedom = (1 - weights[j] / fit.totals[replicate]) * (1 - weights[j] / total);
          double place = bins.at(fitted);
          double variance = variance(place);
          double trust =
              onlyMeasure
                  ? 1
                  : (DEGREES + 1)
                      / (DEGREES + square / (Math.max(freedom, MIN_FREEDOM) * variance * factor));
          scatter.squares[(int) (place + 0.5)] += trust * square / factor;
          scatter.degrees[(int) (place + 0.5)] += freedom;
          squares += trust * square / variance;
          degrees += freedom;
          weights[j] = onlyMeasure ? 1 : trust / variance;
        }
      }
      fit.factors[i] = onlyMeasure ? 1 : squares / degrees;
      for (int j = 0; j < weights.length; j++) {
        weights[j] /= fit.factors[i];
      }
    }
    return scatter;
  }

  private double variance(double place) {
    int below = (int) place;
    int above = Math.min(below + 1, variances.length - 1);
    return variances[below] + (place - below) * (variances[above] - variances[below]);
  }

  /** One protein's values as an amount per replicate plus an offset per response. */
  private static final class Protein {
    private static final int SWEEPS = 2;

    final List<Response> rows;
    final double[] amounts;
    final double[] totals;
    final double[] offsets;

    /** How many times the usual variance each response has. */
    final double[] factors;

    Protein(List<Response> rows, int replicates) {
      this.rows = rows;
      amounts = new double[replicates];
      totals = new double[replicates];
      offsets = new double[rows.size()];
      factors = new double[rows.size()];
      Arrays.fill(factors, 1);
    }

    void sweep() {
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        double[] sums = new double[amounts.length];
        Arrays.fill(totals, 0);
        for (int i = 0; i < offsets.length; i++) {
          Response row = rows.get(i);
          offsets[i] = row.offset(amounts);
          for (int j = 0; j < row.values().length; j++) {
            double weight = row.weights()[j];
            sums[row.replicates()[j]] += weight > 0 ? weight * (row.values()[j] - offsets[i]) : 0;
            totals[row.replicates()[j]] += weight;
          }
        }
        Arrays.setAll(amounts, r -> totals[r] > 0 ? sums[r] / totals[r] : 0);
      }
    }
  }
}

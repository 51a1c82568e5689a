package org.pepgraph.core.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.pepgraph.core.monitor.Monitor;

/** How the log2 values of the samples are made comparable. */
public enum Normalization {
  MEDIAN,
  MEAN,
  QUANTILE,
  NONE,
  /** The median here; a step that knows the design then moves it to the unchanged proteins. */
  UNCHANGED;

  /** For each sample, the function that centres its values on zero. It also fits further rows. */
  List<DoubleUnaryOperator> centring(double[][] rows, int samples, Monitor monitor) {
    List<DoubleUnaryOperator> quantiles =
        this == QUANTILE ? Quantiles.of(rows, samples, monitor) : List.of();
    List<DoubleUnaryOperator> functions = new ArrayList<>();
    for (int sample = 0; sample < samples; sample++) {
      monitor.checkCancelled();
      DoubleUnaryOperator first = this == QUANTILE ? quantiles.get(sample) : value -> value;
      double centre =
          this == NONE
              ? 0
              : centre(Arrays.stream(Observed.column(rows, sample)).map(first).toArray());
      functions.add(value -> first.applyAsDouble(value) - centre);
    }
    return functions;
  }

  /** For each sample, the function that brings it to the common level of all, as VIQoR's sums. */
  List<DoubleUnaryOperator> levelling(double[][] rows, int samples) {
    if (this == QUANTILE) {
      // There is only a row per protein, which is quick.
      return Quantiles.of(rows, samples, Monitor.warningsTo(warning -> {}));
    }
    double[] centres = new double[samples];
    Arrays.setAll(centres, sample -> centre(Observed.column(rows, sample)));
    double common = Observed.mean(centres);
    if (this != NONE && Arrays.stream(centres).anyMatch(centre -> centre <= 0)) {
      // A factor on logarithms of either sign would turn profiles over.
      return Arrays.stream(centres)
          .<DoubleUnaryOperator>mapToObj(centre -> value -> value + common - centre)
          .toList();
    }
    return Arrays.stream(centres)
        .<DoubleUnaryOperator>mapToObj(centre -> v -> this == NONE ? v : v * common / centre)
        .toList();
  }

  static double[] apply(List<DoubleUnaryOperator> functions, double[] row) {
    double[] result = new double[row.length];
    Arrays.setAll(result, sample -> functions.get(sample).applyAsDouble(row[sample]));
    return result;
  }

  private double centre(double[] values) {
    return switch (this) {
      case MEDIAN, UNCHANGED -> Observed.median(values);
      case MEAN, QUANTILE -> Observed.mean(values);
      case NONE -> 0;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

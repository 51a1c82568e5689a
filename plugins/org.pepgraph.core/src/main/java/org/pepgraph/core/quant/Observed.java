package org.pepgraph.core.quant;

import java.util.Arrays;

/** Statistics of those values that are not missing. A statistic of nothing is missing. */
public final class Observed {
  private Observed() {}

  public static int count(double[] values) {
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += Double.isNaN(value) ? 0 : value;
    }
    return sum / count(values);
  }

  public static double median(double[] values) {
    double[] sorted = sorted(values);
    int n = sorted.length;
    return n == 0 ? Double.NaN : (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
  }

  /** The standard deviation, with divisor n - 1. */
  public static double deviation(double[] values) {
    int count = count(values);
    return count < 2 ? Double.NaN : Math.sqrt(squares(values) / (count - 1));
  }

  /** The sum of squared differences from the mean. */
  public static double squares(double[] values) {
    double mean = mean(values);
    double sum = 0;
    for (double value : values) {
      sum += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
    }
    return sum;
  }

  /** Pearson's r over the places where both are observed; missing if either is constant there. */
  public static double correlation(double[] first, double[] second) {
    int count = 0;
    double meanX = 0;
    double meanY = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int i = 0; i < first.length; i++) {
      if (!Double.isNaN(first[i] + second[i])) {
        double x = first[i] - meanX;
        double y = second[i] - meanY;
        count++;
        meanX += x / count;
        meanY += y / count;
        xx += x * (first[i] - meanX);
        yy += y * (second[i] - meanY);
        xy += x * (second[i] - meanY);
      }
    }
    return xx > 0 && yy > 0 ? Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy))) : Double.NaN;
  }

  public static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    // NaN sorts last.
    Arrays.sort(sorted);
    return Arrays.copyOf(sorted, count(values));
  }

  public static double[] minus(double[] values, double offset) {
    double[] shifted = new double[values.length];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = values[i] - offset;
    }
    return shifted;
  }

  public static double[] centred(double[] values) {
    return minus(values, mean(values));
  }

  public static double[] at(double[] values, int[] places) {
    double[] chosen = new double[places.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = values[places[i]];
    }
    return chosen;
  }

  public static double[] column(double[][] rows, int column) {
    double[] values = new double[rows.length];
    for (int row = 0; row < values.length; row++) {
      values[row] = rows[row][column];
    }
    return values;
  }

  public static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  /** The mean of each of several groups, which are numbered from 0. */
  public static double[] means(double[] values, int[] groupOfValue, int groups) {
    double[] sums = new double[groups];
    int[] counts = new int[groups];
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        sums[groupOfValue[i]] += values[i];
        counts[groupOfValue[i]]++;
      }
    }
    Arrays.setAll(sums, group -> sums[group] / counts[group]);
    return sums;
  }
}

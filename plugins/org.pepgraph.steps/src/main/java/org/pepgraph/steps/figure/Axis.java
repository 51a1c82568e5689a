package org.pepgraph.steps.figure;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * An axis. {@link Chart#of} fits it to the data, so that both renderers get the same ticks.
 *
 * @param min NaN until it is fitted or fixed; {@code max} likewise
 * @param ticks the categories, or else labels at equal steps from {@code min} to {@code max}
 */
public record Axis(String label, Scale scale, double min, double max, List<String> ticks) {
  private static final int STEPS = 6;
  private static final int CATEGORY_LENGTH = 40;

  /** How values are placed and written. */
  public enum Scale {
    LINEAR,
    /** Linear with whole numbers as ticks. */
    WHOLE,
    /** Fractions, written as percentages. */
    PERCENT,
    /** Positive values, placed by their logarithm. */
    LOG,
    /** Values that are decimal logarithms already, written as powers of ten. */
    EXPONENT,
    CATEGORIES
  }

  public static Axis of(String label, Scale scale) {
    return new Axis(label, scale, NaN, NaN, List.of());
  }

  public static Axis linear(String label) {
    return of(label, Scale.LINEAR);
  }

  /** Categories from left to right, or from the top down. */
  public static Axis categories(String label, List<String> names) {
    List<String> ticks = names.stream().map(n -> Labels.shortened(n, CATEGORY_LENGTH)).toList();
    return new Axis(label, Scale.CATEGORIES, -0.5, names.size() - 0.5, ticks);
  }

  /** Sets the ends, which are rounded outwards to ticks. NaN leaves one to the data. */
  public Axis within(double min, double max) {
    return new Axis(label, scale, min, max, ticks);
  }

  /** Where a value lies. What a logarithm cannot place lies beyond the lower end. */
  double place(double value) {
    return scale == Scale.LOG ? StrictMath.log10(Math.max(0, value)) : value;
  }

  /** This axis around the given places, with some room unless bars start at its end. */
  Axis fitted(DoubleSummaryStatistics places, boolean fromZero) {
    if (scale == Scale.CATEGORIES) {
      return this;
    }
    double least = places.getCount() == 0 ? 0 : places.getMin();
    double most = places.getCount() == 0 ? 1 : places.getMax();
    double room = most > least ? 0.02 * (most - least) : scale == Scale.PERCENT ? 0.05 : 0.5;
    double from = least >= 0 && (fromZero || least < room) ? 0 : least - room;
    // A bar of 1 needs some height.
    from = fromZero && scale == Scale.LOG ? least - room : from;
    double to = scale == Scale.PERCENT && most < 1.001 ? Math.min(1, most + room) : most + room;
    from = Double.isNaN(min) ? from : place(min);
    to = Double.isNaN(max) ? to : place(max);
    to = to > from ? to : from + 1;
    double step = step((to - from) / STEPS);
    long first = (long) Math.floor(from / step + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(to / step - 1e-9));
    List<String> labels = new ArrayList<>();
    for (long tick = first; tick <= last; tick++) {
      labels.add(tick(tick * step));
    }
    return new Axis(label, scale, first * step, last * step, labels);
  }

  private double step(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double digit = least / power;
    double step = power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    return scale == Scale.LINEAR || scale == Scale.PERCENT ? step : Math.max(1, step);
  }

  private String tick(double place) {
    return switch (scale) {
      case PERCENT -> Labels.number(100 * place) + "%";
      case LOG, EXPONENT -> power(Math.round(place));
      default -> Labels.number(place).replace('-', '−');
    };
  }

  private static String power(long exponent) {
    StringBuilder power = new StringBuilder("10");
    for (char digit : Long.toString(exponent).toCharArray()) {
      power.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0'));
    }
    return power.toString();
  }
}

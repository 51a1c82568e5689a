package org.pepgraph.core.quant.mixture;

import java.util.Comparator;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Vectors;
import org.pepgraph.core.quant.mixture.Lbfgs.Minimum;

/** The objective as a function of one protein's log2 ratio, minimised over everything else. */
final class RatioProfile {
  /** A side is open if the data allow a ratio this far beyond the size of the estimate. */
  private static final double FAR = 6;

  private static final double TOLERANCE = 1e-4;
  private static final int MAX_STEPS = 12;

  private final BroadFit fit;
  private final int protein;
  private final double[] contrast;
  private final double[] response;
  private final double cutoff;

  /**
   * Prepares the search.
   *
   * @param comparison limited to samples in which the protein has a peptide
   * @param cutoff the rise of the objective at the interval's ends
   */
  RatioProfile(BroadFit fit, int protein, Contrast comparison, double cutoff) {
    this.fit = fit;
    this.protein = protein;
    this.cutoff = cutoff;
    contrast = new double[fit.best().length];
    for (int s : comparison.first()) {
      contrast[protein * fit.data.samples + s] = -1.0 / comparison.first().length;
    }
    for (int s : comparison.second()) {
      contrast[protein * fit.data.samples + s] = 1.0 / comparison.second().length;
    }
    response = fit.curvature.apply(contrast);
  }

  /** The ratios that fit nearly as well as the best. Unique peptides bound both sides. */
  Interval interval(boolean hasUniquePeptides) {
    if (fit.data.proteins == 1) {
      // The objective is quadratic, so one point gives the whole profile.
      Minimum best = fit.minima.get(0);
      double half = Math.sqrt(cutoff / rise(at(ratio(best) + 1, best.x(), fit.curvature)));
      return new Interval(ratio(best) - half, ratio(best) + half);
    }
    return new Interval(limit(-1, hasUniquePeptides), limit(1, hasUniquePeptides));
  }

  private double limit(int side, boolean bounded) {
    Minimum inside =
        fit.minima.stream()
            .filter(minimum -> rise(minimum) < cutoff)
            .max(Comparator.comparingDouble(minimum -> side * ratio(minimum)))
            .orElseThrow();
    if (!bounded && isOpen(side, inside)) {
      return side * Double.POSITIVE_INFINITY;
    }
    // The root of the rise is nearly linear in the ratio, which suits the secant method.
    double origin = ratio(inside);
    double low = 0;
    double lowRoot = root(inside);
    double high = Double.POSITIVE_INFINITY;
    double highRoot = 0;
    double distance = Math.min(1, Math.sqrt(2 * cutoff * Vectors.dot(contrast, response)));
    for (int step = 0; step < MAX_STEPS; step++) {
      Minimum trial = at(origin + side * distance, inside.x(), fit.curvature);
      double root = root(trial);
      if (Math.abs(root - 1) < 0.01) {
        return origin + side * distance;
      } else if (root < 1) {
        inside = trial;
        low = distance;
        lowRoot = root;
      } else {
        high = distance;
        highRoot = root;
      }
      distance =
          Double.isInfinite(high)
              ? distance / Math.max(root, 1.0 / 3)
              : low + (high - low) * Math.max(0.1, (1 - lowRoot) / (highRoot - lowRoot));
    }
    return origin + side * high;
  }

  /** Whether only the prior on this very ratio speaks against one that is far out. */
  private boolean isOpen(int side, Minimum from) {
    double estimate = ratio(fit.minima.get(0));
    double far = side * (FAR + Math.abs(estimate));
    double prior =
        (far * far - estimate * estimate)
            / (2 * Objective.BROAD_VARIANCE * Vectors.dot(contrast, contrast));
    // The sum of the proteins is measured, so a ratio grows by its denominator shrinking.
    double[] start = from.x().clone();
    for (int at = protein * fit.data.samples; at < (protein + 1) * fit.data.samples; at++) {
      start[at] -= side * contrast[at] < 0 ? Math.abs(far - ratio(from)) : 0;
    }
    return rise(at(far, start, new Curvature(fit.objective, start))) - prior < cutoff;
  }

  /** The minimum with the ratio held fixed. */
  private Minimum at(double ratio, double[] from, Curvature curvature) {
    double[] direction = curvature.apply(contrast);
    double scale = Vectors.dot(contrast, direction);
    double[] start = Vectors.plus(from, (ratio - Vectors.dot(contrast, from)) / scale, direction);
    return Lbfgs.minimise(
        fit.objective,
        gradient ->
            Vectors.plus(
                curvature.apply(gradient), -Vectors.dot(direction, gradient) / scale, direction),
        start,
        TOLERANCE);
  }

  private double ratio(Minimum minimum) {
    return Vectors.dot(contrast, minimum.x());
  }

  private double rise(Minimum minimum) {
    return minimum.value() - fit.minima.get(0).value();
  }

  private double root(Minimum minimum) {
    return Math.sqrt(Math.max(0, rise(minimum)) / cutoff);
  }
}

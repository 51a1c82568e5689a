package org.pepgraph.core.quant.mixture;

import java.util.Arrays;
import org.pepgraph.core.quant.Observed;

/**
 * What the peptides say of one protein's profile once its own prior is taken out and its partners'
 * uncertainty is allowed for: a normal likelihood in each sample.
 *
 * @param precisions 0 in a sample that tells nothing
 * @param pulls the precision times the likeliest deviation from the protein's mean
 * @param degrees how well the noise is known
 */
record Evidence(double[] precisions, double[] pulls, double degrees) {
  private static final int NOISE_STEPS = 24;

  /** A precision below this is rounding error. */
  private static final double NOTHING = 1e-9;

  static Evidence of(
      Objective objective, Curvature curvature, double[] x, int protein, double degrees) {
    double[] deviations = Observed.centred(objective.profile(x, protein));
    double[] precisions = new double[deviations.length];
    double[] pulls = new double[deviations.length];
    for (int s = 0; s < deviations.length; s++) {
      double total = 1 / curvature.variance(protein, s);
      precisions[s] = Math.max(0, total - 1 / objective.variances[protein]);
      pulls[s] =
          precisions[s] > NOTHING
              ? deviations[s] * total
                  - objective.centres[protein * pulls.length + s] / objective.variances[protein]
              : 0;
    }
    return new Evidence(precisions, pulls, degrees);
  }

  /** The evidence on how the protein differs from a known profile. */
  Evidence minus(double[] profile) {
    double[] rest = new double[pulls.length];
    Arrays.setAll(rest, s -> pulls[s] - precisions[s] * profile[s]);
    return new Evidence(precisions, rest, degrees);
  }

  /** The evidence on how the protein differs from another. */
  Evidence minus(Evidence other) {
    double[] joint = new double[pulls.length];
    double[] rest = new double[pulls.length];
    for (int s = 0; s < joint.length; s++) {
      if (precisions[s] > NOTHING && other.precisions[s] > NOTHING) {
        joint[s] = 1 / (1 / precisions[s] + 1 / other.precisions[s]);
        rest[s] = joint[s] * (pulls[s] / precisions[s] - other.pulls[s] / other.precisions[s]);
      }
    }
    return new Evidence(joint, rest, Math.min(degrees, other.degrees));
  }

  /**
   * For each prior variance of the profile, its likelihood (up to a common factor) and the mean
   * share of the signal that it lets through. The noise level is integrated out on a grid, so that
   * one wild peptide is weaker evidence than several that agree.
   */
  Support support(double[] variances) {
    double[][] logs = new double[variances.length][NOISE_STEPS];
    double[] factors = new double[NOISE_STEPS];
    double spacing = 0.6 * Math.sqrt(2 / degrees);
    double top = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < NOISE_STEPS; step++) {
      // The gamma prior of the factor on the precisions has its long tail towards more noise.
      double log = spacing * (5 - step);
      factors[step] = Math.exp(log);
      for (int v = 0; v < variances.length; v++) {
        logs[v][step] =
            degrees / 2 * (log - factors[step]) + logLikelihood(variances[v], factors[step]);
        top = Math.max(top, logs[v][step]);
      }
    }
    double[] likelihoods = new double[variances.length];
    double[] passed = new double[variances.length];
    double precision = meanPrecision();
    for (int v = 0; v < variances.length; v++) {
      for (int step = 0; step < NOISE_STEPS; step++) {
        double likelihood = Math.exp(logs[v][step] - top);
        double ratio = variances[v] * precision * factors[step];
        likelihoods[v] += likelihood;
        passed[v] += likelihood * ratio / (1 + ratio);
      }
    }
    return new Support(likelihoods, passed, top);
  }

  /**
   * The result of {@link #support}.
   *
   * @param passed the shares, multiplied by their likelihoods
   * @param logScale the logarithm of the common factor
   */
  record Support(double[] likelihoods, double[] passed, double logScale) {}

  /** The mean over the samples that tell something. */
  double meanPrecision() {
    return Arrays.stream(precisions).filter(p -> p > NOTHING).average().orElse(0);
  }

  /** With the protein's mean integrated out. */
  private double logLikelihood(double variance, double factor) {
    double log = 0;
    double determinant = 1;
    double weight = 0;
    double pull = 0;
    double squares = 0;
    for (int s = 0; s < precisions.length; s++) {
      if (precisions[s] > NOTHING) {
        double value = pulls[s] / precisions[s];
        double total = variance + 1 / (factor * precisions[s]);
        weight += 1 / total;
        pull += value / total;
        squares += value * value / total;
        determinant *= total;
        if (determinant > 1e100 || determinant < 1e-100) {
          log += Math.log(determinant);
          determinant = 1;
        }
      }
    }
    return weight == 0
        ? 0
        : -(log + Math.log(determinant * weight) + squares - pull * pull / weight) / 2;
  }
}

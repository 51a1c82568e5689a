package org.pepgraph.core.quant.mixture;

import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;

/**
 * What the unique peptides of the whole experiment teach about its noise and its changes.
 *
 * @param dispersions for each comparison, how many times the variance of the peptides' ratios
 *     exceeds what their noise explains; at least 1
 */
record Calibration(Noise noise, Absence absence, ChangePrior changes, double[] dispersions) {
  private static final int ROUNDS = 4;
  private static final int MIN_PEPTIDES = 5;

  /**
   * Learns from the protein nodes that have unique peptides.
   *
   * @param proteins the unique peptides of each
   * @param partners pairs of places in that list, of proteins that share a peptide
   */
  static Calibration of(
      List<Measurements> proteins,
      List<int[]> partners,
      List<int[]> conditions,
      List<Contrast> comparisons,
      Monitor monitor) {
    Noise noise = Noise.ASSUMED;
    List<BroadFit> fits = fit(proteins, noise, monitor);
    for (int round = 0; round < ROUNDS; round++) {
      monitor.advance("Estimating the noise", (double) round / ROUNDS);
      List<Noise.Scatter> scatter =
          fits.stream()
              .filter(fit -> fit.data.peptides() > 1)
              .flatMap(fit -> fit.scatter.stream())
              .filter(peptide -> peptide.degrees() > 0.1)
              .toList();
      if (scatter.size() < MIN_PEPTIDES) {
        if (round == 0) {
          monitor.warn(
              "Too few proteins have several unique peptides to estimate the noise. The intervals"
                  + " assume a standard deviation of 0.25 log2 units.");
        }
        break;
      }
      noise = noise.refitted(scatter, responseVariance(fits), monitor);
      fits = fit(proteins, noise, monitor);
    }
    List<Evidence> evidence =
        fits.stream()
            .map(fit -> Evidence.of(fit.objective, fit.curvature, fit.best(), 0, fit.degrees(0)))
            .toList();
    double[] dispersions = new double[comparisons.size()];
    for (int c = 0; c < dispersions.length; c++) {
      monitor.checkCancelled();
      dispersions[c] = dispersion(fits, comparisons.get(c));
    }
    return new Calibration(
        noise,
        Absence.learn(fits, conditions, monitor),
        ChangePrior.learn(evidence, partners, monitor),
        dispersions);
  }

  private static List<BroadFit> fit(List<Measurements> proteins, Noise noise, Monitor monitor) {
    return proteins.parallelStream()
        .map(data -> new BroadFit(data, noise, DetectionCurve.FLAT, monitor))
        .toList();
  }

  /** Pooled over the proteins, with the assumed value counting as two more peptides. */
  private static double responseVariance(List<BroadFit> fits) {
    double squares = 2 * Noise.ASSUMED.responseVariance();
    int degrees = 2;
    for (BroadFit fit : fits) {
      squares += Observed.squares(fit.objective.offsets);
      degrees += fit.data.peptides() - 1;
    }
    return squares / degrees;
  }

  /** Errors that replicates have in common do not average out, and show as a surplus here. */
  private static double dispersion(List<BroadFit> fits, Contrast comparison) {
    double squares = MIN_PEPTIDES;
    double degrees = MIN_PEPTIDES;
    for (BroadFit fit : fits) {
      for (int i = 0; i < fit.data.peptides(); i++) {
        double[] residuals = fit.objective.residuals(i);
        double ratio = comparison.log2Ratio(residuals);
        if (!Double.isNaN(ratio)) {
          squares +=
              fit.objective.precisions[i] * ratio * ratio / comparison.varianceFactor(residuals);
          degrees += fit.freedom[i];
        }
      }
    }
    return Math.max(1, squares / degrees);
  }
}

package org.pepgraph.core.quant.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.mixture.Lbfgs.Minimum;

/**
 * A component fitted under the broad prior, with each peptide's noise estimated from its residuals.
 * The residuals count only with the degrees of freedom that the fit leaves them, as in REML, so a
 * peptide that the fit merely copies is not taken for a precise one.
 */
final class BroadFit {
  static final double TOLERANCE = 1e-9;

  private static final int MAX_ROUNDS = 20;
  private static final int MAX_RESTARTS = 8;
  private static final double RESTART_DROP = 3;

  final Measurements data;
  final Objective objective;
  final Curvature curvature;

  /** The local minima that were found, the lowest first. */
  final List<Minimum> minima;

  /** For each peptide, the part of its scatter that the fit does not absorb. */
  final double[] freedom;

  final List<Noise.Scatter> scatter;
  private final Noise noise;

  BroadFit(Measurements data, Noise noise, DetectionCurve detection, Monitor monitor) {
    this.data = data;
    this.noise = noise;
    double[] precisions = new double[data.peptides()];
    Arrays.setAll(precisions, i -> 1 / noise.variance(data.intensity(i)));
    objective = new Objective(data, precisions, noise.responseVariance(), detection, monitor);
    double[] x = search(start(), monitor).get(0).x();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      monitor.checkCancelled();
      Curvature local = new Curvature(objective, x);
      if (reweigh(scatter(local.freedom())) < 0.02) {
        break;
      }
      x = Lbfgs.minimise(objective, local, x, 1e-5).x();
    }
    minima = search(x, monitor);
    curvature = new Curvature(objective, best());
    freedom = curvature.freedom();
    scatter = scatter(freedom);
  }

  double[] best() {
    return minima.get(0).x();
  }

  /** Each protein at the median centred profile of its least shared peptides. */
  private double[] start() {
    double[] x = new double[data.proteins * data.samples];
    for (int k = 0; k < data.proteins; k++) {
      int least = data.peptidesOf(k).map(data::sharing).min().orElseThrow();
      double[][] rows =
          data.peptidesOf(k)
              .filter(i -> data.sharing(i) == least)
              .mapToObj(i -> Observed.centred(data.values[i]))
              .toArray(double[][]::new);
      for (int s = 0; s < data.samples; s++) {
        double median = Observed.median(Observed.column(rows, s));
        x[k * data.samples + s] = Double.isNaN(median) ? 0 : median;
      }
    }
    return x;
  }

  /** Which protein dominates a shared peptide can go either way, so each is tried as a minor. */
  private List<Minimum> search(double[] start, Monitor monitor) {
    List<Minimum> found = new ArrayList<>(List.of(descend(objective, start)));
    for (int k = 0; data.proteins > 1 && k < Math.min(MAX_RESTARTS, data.proteins); k++) {
      monitor.checkCancelled();
      double[] lowered = start.clone();
      for (int s = 0; s < data.samples; s++) {
        lowered[k * data.samples + s] -= RESTART_DROP;
      }
      found.add(descend(objective, lowered));
    }
    found.sort(Comparator.comparingDouble(Minimum::value));
    return found;
  }

  /** Searches twice, because the curvature at the start may be far from that at the end. */
  static Minimum descend(Objective objective, double[] start) {
    double[] near =
        objective.data.proteins == 1
            ? start
            : Lbfgs.minimise(objective, new Curvature(objective, start), start, 1e-2).x();
    return Lbfgs.minimise(objective, new Curvature(objective, near), near, TOLERANCE);
  }

  private List<Noise.Scatter> scatter(double[] free) {
    List<Noise.Scatter> all = new ArrayList<>(free.length);
    for (int i = 0; i < free.length; i++) {
      all.add(
          new Noise.Scatter(
              data.intensity(i), objective.squares[i], (data.observed[i] - 1) * free[i]));
    }
    return all;
  }

  /** Updates the precisions and returns the largest relative change. */
  private double reweigh(List<Noise.Scatter> all) {
    double change = 0;
    for (int i = 0; i < all.size(); i++) {
      double precision = noise.precision(all.get(i));
      change = Math.max(change, Math.abs(precision / objective.precisions[i] - 1));
      objective.precisions[i] = precision;
    }
    return change;
  }

  /** How well the noise behind a protein's profile is known (Satterthwaite 1946). */
  double degrees(int protein) {
    double total = 0;
    double squares = 0;
    for (int i : data.peptidesOf(protein).toArray()) {
      double information = curvature.information(i, protein);
      total += information;
      squares += information * information / (noise.degrees() + scatter.get(i).degrees());
    }
    return squares > 0 ? total * total / squares : noise.degrees();
  }
}

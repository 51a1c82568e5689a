package org.pepgraph.core.quant.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/**
 * Proteins that are absent from whole conditions. Unique peptides show it by vanishing. Shared ones
 * cannot, so a node that has no others is taken to be absent as often as the rest are, and more
 * surely where that explains its peptides better than a change does.
 *
 * @param rate how often a protein with unique peptides is clearly absent from a condition
 */
record Absence(DetectionCurve detection, List<int[]> conditions, double rate) {
  static final Absence NEVER = new Absence(DetectionCurve.FLAT, List.of(), 0);

  /** In log2 units: how far below its usual amount an absent protein is put. */
  private static final double DROP = 6;

  /** Peptides are clearly absent if they would be missed so seldom at their usual intensity. */
  private static final double BY_CHANCE = 0.01;

  /** A protein is put down as absent if that is so many times likelier than bad luck. */
  private static final double ODDS = 20;

  /** Each node is refitted three times for each condition, which is too slow for more of either. */
  private static final int MAX_TRIED = 12;

  /** The variances of flat, changed and much changed profiles lie between these. */
  private static final double[] WIDTHS = {0, 1.0 / 16, 1, 16};

  static Absence learn(List<BroadFit> proteins, List<int[]> conditions, Monitor monitor) {
    Absence unknown = new Absence(DetectionCurve.learn(proteins, monitor), conditions, 0);
    double absent = 0;
    for (BroadFit protein : proteins) {
      monitor.checkCancelled();
      absent +=
          conditions.stream()
              .filter(samples -> unknown.chanceOfMissing(protein.data, 0, samples) < BY_CHANCE)
              .count();
    }
    double rate = absent / Math.max(1, proteins.size() * conditions.size());
    return new Absence(unknown.detection, conditions, Math.max(0, rate - BY_CHANCE));
  }

  /** That all its unique peptides are missed at their usual intensity; 1 if they are not. */
  private double chanceOfMissing(Measurements data, int protein, int[] samples) {
    double surprise = 0;
    for (int i : data.peptidesOf(protein).filter(i -> data.sharing(i) == 1).toArray()) {
      if (Observed.count(Observed.at(data.values[i], samples)) > 0) {
        return 1;
      }
      surprise += samples.length * detection.surprise(data.intensity(i));
    }
    return detection.slope() > 0 ? Math.exp(-surprise) : 1;
  }

  /** The shrunk amounts of a component. */
  double[] estimate(BroadFit fit, ChangePrior changes, Monitor monitor) {
    Measurements data = fit.data;
    Objective objective = fit.objective.copy();
    for (int k = 0; k < data.proteins; k++) {
      for (int[] samples : conditions) {
        drop(objective, k, samples, ODDS * chanceOfMissing(data, k, samples) < rate ? DROP : 0);
      }
    }
    double[] x = changes.shrink(fit, objective, monitor);
    double[] amounts = Vectors.plus(x, -1, objective.drops);
    boolean tried = rate > 0 && Math.max(data.proteins, conditions.size()) <= MAX_TRIED;
    for (int k = 0; k < data.proteins && tried; k++) {
      if (data.peptidesOf(k).allMatch(i -> data.sharing(i) > 1)) {
        System.arraycopy(
            averaged(objective, x, k, changes), 0, amounts, k * data.samples, data.samples);
      }
    }
    return amounts;
  }

  private static void drop(Objective objective, int protein, int[] samples, double by) {
    for (int s : samples) {
      objective.drops[protein * objective.data.samples + s] = by;
    }
  }

  /** A profile, and the logarithm of its posterior chance up to a constant. */
  private record Candidate(double[] profile, double logChance) {}

  /**
   * The posterior mean of a node's linear amounts, over being absent from one condition or none.
   */
  private double[] averaged(Objective shrunk, double[] x, int protein, ChangePrior changes) {
    List<Candidate> candidates = new ArrayList<>();
    for (Candidate present : candidates(shrunk, x, protein, new int[0], changes)) {
      candidates.add(
          new Candidate(
              shrunk.profile(x, protein), present.logChance + Math.log((1 - rate) / rate)));
    }
    conditions.forEach(
        samples -> candidates.addAll(candidates(shrunk, x, protein, samples, changes)));
    double top = candidates.stream().mapToDouble(Candidate::logChance).max().orElseThrow();
    double[] sums = new double[shrunk.data.samples];
    double total = 0;
    for (Candidate candidate : candidates) {
      double chance = Math.exp(candidate.logChance - top);
      Vectors.add(
          sums,
          chance,
          Arrays.stream(candidate.profile).map(value -> Math.pow(2, value)).toArray());
      total += chance;
    }
    return Observed.minus(Arrays.stream(sums).map(Observed::log2).toArray(), Observed.log2(total));
  }

  /** The node absent from some samples, under each width of its profile, by Laplace's method. */
  private static List<Candidate> candidates(
      Objective shrunk, double[] x, int protein, int[] absent, ChangePrior changes) {
    int samples = shrunk.data.samples;
    Objective objective = shrunk.copy();
    Vectors.add(objective.drops, 1, shrunk.drops);
    Vectors.add(objective.centres, 1, shrunk.centres);
    System.arraycopy(shrunk.variances, 0, objective.variances, 0, objective.variances.length);
    Arrays.fill(objective.centres, protein * samples, (protein + 1) * samples, 0);
    drop(objective, protein, absent, DROP);
    List<Candidate> candidates = new ArrayList<>();
    double[] start = x;
    for (int width = WIDTHS.length - 1; width > 0; width--) {
      objective.variances[protein] = WIDTHS[width] / 4;
      Lbfgs.Minimum best = BroadFit.descend(objective, start);
      start = best.x();
      Curvature curvature = new Curvature(objective, start);
      double log = Math.log(changes.chance(WIDTHS[width - 1], WIDTHS[width])) - best.value();
      for (int s = 0; s < samples; s++) {
        // The mean of the profile has a prior of its own, so one sample's worth is not counted.
        log +=
            Math.log(curvature.variance(protein, s) / objective.variances[protein])
                / 2
                * (samples - 1)
                / samples;
      }
      candidates.add(
          new Candidate(objective.profile(Vectors.plus(start, -1, objective.drops), protein), log));
    }
    return candidates;
  }
}

package org.pepgraph.core.quant.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/**
 * How the proteins of an experiment vary, as learnt from those with unique peptides.
 *
 * @param weights of a mixture of normal priors with fixed widths, after Stephens (2017)
 * @param following the chance that a protein has the profile of those it shares peptides with
 */
record ChangePrior(double[] weights, double following) {
  /** Standard deviations from 1/64 to 4, in factors of 2. */
  private static final double[] VARIANCES =
      IntStream.rangeClosed(-6, 2).mapToDouble(power -> Math.pow(4, power)).toArray();

  /** Up to a standard deviation of 1/4, a profile counts as flat and two as the same. */
  private static final double NARROW = 1.0 / 16;

  private static final int LEARNING_ROUNDS = 200;
  private static final int MAX_ROUNDS = 30;

  /** The one normal prior under which a protein gets the mean of its whole posterior mixture. */
  private record Equivalent(double variance, double partnerShare) {}

  /** Each width, and both following and not, count as seen once before, so none is ruled out. */
  static ChangePrior learn(List<Evidence> proteins, List<int[]> partners, Monitor monitor) {
    List<double[]> likelihoods =
        proteins.parallelStream()
            .map(
                evidence -> {
                  monitor.checkCancelled();
                  return evidence.support(VARIANCES).likelihoods();
                })
            .toList();
    double[] weights = new double[VARIANCES.length];
    Arrays.fill(weights, 1.0 / weights.length);
    for (int round = 0; round < LEARNING_ROUNDS; round++) {
      monitor.checkCancelled();
      double[] counts = new double[weights.length];
      for (double[] likelihood : likelihoods) {
        double total = Vectors.dot(weights, likelihood);
        for (int v = 0; v < counts.length; v++) {
          counts[v] += weights[v] * likelihood[v] / total;
        }
      }
      Arrays.setAll(weights, v -> (counts[v] + 1) / (likelihoods.size() + counts.length));
    }
    double same = 1;
    int pairs = 2;
    for (int[] pair : partners) {
      monitor.checkCancelled();
      // Two flat proteins say nothing about following.
      if (Arrays.stream(pair).anyMatch(p -> chanceOfNarrow(weights, likelihoods.get(p)) < 0.1)) {
        Evidence difference = proteins.get(pair[0]).minus(proteins.get(pair[1]));
        same += chanceOfNarrow(weights, difference.support(VARIANCES).likelihoods());
        pairs++;
      }
    }
    return new ChangePrior(weights, same / pairs);
  }

  private static double chanceOfNarrow(double[] weights, double[] likelihoods) {
    return Vectors.dot(narrow(weights), likelihoods) / Vectors.dot(weights, likelihoods);
  }

  private static double[] narrow(double[] weights) {
    double[] narrow = new double[weights.length];
    Arrays.setAll(narrow, v -> VARIANCES[v] <= NARROW ? weights[v] : 0);
    return narrow;
  }

  /** The chance of a profile whose variance is above one limit and at most another. */
  double chance(double above, double most) {
    return IntStream.range(0, weights.length)
        .filter(v -> VARIANCES[v] > above && VARIANCES[v] <= most)
        .mapToDouble(v -> weights[v])
        .sum();
  }

  /**
   * The amounts refitted, each protein under the prior that its evidence calls for.
   *
   * @param objective a copy of the fit's, which is left with these priors
   */
  double[] shrink(BroadFit fit, Objective objective, Monitor monitor) {
    Measurements data = fit.data;
    double[] degrees = IntStream.range(0, data.proteins).mapToDouble(fit::degrees).toArray();
    double[] x = fit.best();
    Curvature curvature = fit.curvature;
    if (Vectors.largest(objective.drops) > 0) {
      x = BroadFit.descend(objective, x).x();
      curvature = new Curvature(objective, x);
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      monitor.checkCancelled();
      for (int k = 0; k < data.proteins; k++) {
        Evidence evidence = Evidence.of(objective, curvature, x, k, degrees[k]);
        boolean unique = data.peptidesOf(k).anyMatch(peptide -> data.sharing(peptide) == 1);
        double[] partners = unique ? new double[data.samples] : partners(data, x, k);
        Equivalent wanted = equivalent(evidence, partners, unique ? 0 : following);
        // Half steps, or two proteins that can each explain a change would both give it up.
        objective.variances[k] =
            data.proteins == 1
                ? wanted.variance
                : Math.sqrt(objective.variances[k] * wanted.variance);
        for (int s = 0; s < data.samples; s++) {
          int at = k * data.samples + s;
          objective.centres[at] = (objective.centres[at] + wanted.partnerShare * partners[s]) / 2;
        }
      }
      curvature = new Curvature(objective, x);
      double[] before = x;
      x = Lbfgs.minimise(objective, curvature, x, BroadFit.TOLERANCE).x();
      if (data.proteins == 1
          || (round > 5 && Vectors.largest(Vectors.plus(x, -1, before)) < 0.005)) {
        break;
      }
      curvature = new Curvature(objective, x);
    }
    return x;
  }

  /** The centred profile of what the other proteins add to a protein's peptides. */
  private static double[] partners(Measurements data, double[] x, int protein) {
    int[] shared = new int[data.proteins];
    for (int peptide : data.peptidesOf(protein).toArray()) {
      for (int other : data.proteinsOfNode[data.nodeOfPeptide[peptide]]) {
        shared[other] += other == protein ? 0 : 1;
      }
    }
    double[] sums = new double[data.samples];
    for (int other = 0; other < shared.length; other++) {
      for (int s = 0; s < sums.length && shared[other] > 0; s++) {
        sums[s] += shared[other] * Math.pow(2, x[other * sums.length + s]);
      }
    }
    return Observed.centred(Arrays.stream(sums).map(Observed::log2).toArray());
  }

  private Equivalent equivalent(Evidence evidence, double[] partners, double chance) {
    double precision = evidence.meanPrecision();
    if (precision == 0) {
      return new Equivalent(Vectors.dot(weights, VARIANCES), chance);
    }
    Evidence.Support alone = evidence.support(VARIANCES);
    Evidence.Support along = chance == 0 ? alone : evidence.minus(partners).support(VARIANCES);
    double[] narrow = narrow(weights);
    double top = Math.max(alone.logScale(), along.logScale());
    double aloneFactor = (1 - chance) * Math.exp(alone.logScale() - top);
    double alongFactor = chance * Math.exp(along.logScale() - top) / Arrays.stream(narrow).sum();
    double alongMass = alongFactor * Vectors.dot(narrow, along.likelihoods());
    double alongPassed = alongFactor * Vectors.dot(narrow, along.passed());
    double mass = aloneFactor * Vectors.dot(weights, alone.likelihoods()) + alongMass;
    double passed = aloneFactor * Vectors.dot(weights, alone.passed()) + alongPassed;
    if (!(mass > passed)) {
      return new Equivalent(Objective.BROAD_VARIANCE, 0);
    }
    double variance = passed / (mass - passed) / precision;
    return new Equivalent(
        Math.max(VARIANCES[0], Math.min(VARIANCES[VARIANCES.length - 1], variance)),
        (alongMass - alongPassed) / (mass - passed));
  }
}

package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;

/**
 * How much more of a protein's peptides is seen in one condition than in the other. Conditions are
 * compared within batches, as a batch can miss a peptide altogether.
 *
 * @param difference in the mean share of the peptides that were seen
 * @param variance that of the difference, if peptides went missing one by one; 0 if all or none did
 * @param squares of the replicates' shares about their conditions, in units of that binomial noise
 * @param exposure how much a common rise or fall of its peptides would add to that noise
 */
record Detection(double difference, double variance, double squares, int degrees, double exposure) {
  private static final double PRIOR_DEGREES = 4;
  private static final Detection NONE = new Detection(0, 0, 0, 0, 0);

  /**
   * What the proteins of a comparison have in common.
   *
   * @param coupling the dispersion that a unit of exposure adds. It is near 0 for technical
   *     replicates, and larger where the proteins themselves differ between replicates.
   */
  record Usual(double difference, double coupling) {
    static Usual of(List<Detection> proteins) {
      double surplus = proteins.stream().mapToDouble(one -> one.squares - one.degrees).sum();
      double exposure = proteins.stream().mapToDouble(one -> one.exposure * one.degrees).sum();
      return new Usual(
          proteins.stream().mapToDouble(Detection::difference).average().orElse(0),
          exposure > 0 ? Math.max(0, surplus / exposure) : 0);
    }
  }

  /** The share of the peptides that were seen, by batch and replicate of it. */
  static double[][] shares(double[][] peptides, Replicates replicates) {
    double[] seen = new double[replicates.ofSample.length];
    for (double[] peptide : peptides) {
      for (int s = 0; s < seen.length; s++) {
        seen[s] += Double.isNaN(peptide[s]) ? 0 : 1;
      }
    }
    Arrays.setAll(seen, s -> seen[s] / peptides.length);
    return replicates.batches.stream().map(batch -> batch.averaged(seen)).toArray(double[][]::new);
  }

  /** A batch that holds both conditions, with the places of their replicates in it. */
  record Stratum(int batch, int[] first, int[] second) {
    double weight() {
      return (double) first.length * second.length / (first.length + second.length);
    }
  }

  /**
   * Where two conditions meet.
   *
   * @param repeats in how many of these batches a replicate is, on average
   */
  record Strata(List<Stratum> all, double repeats) {
    static Strata of(Contrast contrast, Replicates replicates) {
      List<Stratum> all = new ArrayList<>();
      BitSet distinct = new BitSet();
      double cells = 0;
      for (int batch = 0; batch < replicates.batches.size(); batch++) {
        int[] own = replicates.batches.get(batch).replicates();
        Function<int[], int[]> places =
            samples ->
                IntStream.range(0, own.length)
                    .filter(j -> replicates.condition[own[j]] == replicates.conditionOf(samples))
                    .toArray();
        Stratum stratum =
            new Stratum(batch, places.apply(contrast.first()), places.apply(contrast.second()));
        if (stratum.weight() > 0) {
          all.add(stratum);
          cells += stratum.first.length + stratum.second.length;
          IntStream.concat(Arrays.stream(stratum.first), Arrays.stream(stratum.second))
              .forEach(j -> distinct.set(own[j]));
        }
      }
      return new Strata(all, cells / distinct.cardinality());
    }
  }

  static Detection of(double[][] shares, int peptides, Strata strata) {
    double weights = 0;
    double sum = 0;
    double squares = 0;
    double seen = 0;
    int cells = 0;
    for (Stratum stratum : strata.all) {
      double[] first = Observed.at(shares[stratum.batch], stratum.first);
      double[] second = Observed.at(shares[stratum.batch], stratum.second);
      double difference = Observed.mean(second) - Observed.mean(first);
      weights += stratum.weight();
      sum += stratum.weight() * difference;
      squares +=
          Observed.squares(first)
              + Observed.squares(second)
              + stratum.weight() * difference * difference;
      seen += Observed.mean(first) * first.length + Observed.mean(second) * second.length;
      cells += first.length + second.length;
    }
    double binomial = seen / cells * (1 - seen / cells) / peptides;
    if (!(binomial > 1e-12)) {
      return NONE;
    }
    return new Detection(
        sum / weights,
        binomial * strata.repeats / weights,
        (squares - sum * sum / weights) / binomial,
        cells - strata.all.size() - 1,
        binomial * peptides * (peptides - 1));
  }

  /** How many times the binomial variance its replicates show; no less than is usual. */
  double dispersion(Usual usual) {
    double prior = 1 + usual.coupling * exposure;
    return Math.max(prior, (PRIOR_DEGREES * prior + squares) / (PRIOR_DEGREES + degrees));
  }

  /** The normal score of what exceeds the difference that the proteins have in common. */
  double score(Usual usual) {
    double excess = Math.max(0, Math.abs(difference) - Math.abs(usual.difference));
    return variance == 0
        ? 0
        : Math.signum(difference) * excess / Math.sqrt(variance * dispersion(usual));
  }
}

package org.pepgraph.core.quant;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;

/**
 * A protein group's peptides with their weights, from which every threshold's profile follows.
 *
 * @param relative each peptide's log2 values less its own baseline
 * @param farms null for a method without weights, and for a group with too few peptides
 */
public record GroupFit(
    String label, List<PeptideValues> peptides, double[][] relative, @Nullable Farms farms) {

  /**
   * Centres each peptide and, given a prior, weighs it.
   *
   * @param reference the samples whose mean is a peptide's baseline; all samples if empty
   */
  static GroupFit of(
      String label,
      List<PeptideValues> unsorted,
      int[] reference,
      Farms.@Nullable Prior prior,
      Monitor monitor) {
    List<PeptideValues> peptides = unsorted.stream().sorted(PeptideValues.ORDER).toList();
    double[][] centred =
        peptides.stream().map(row -> Observed.centred(row.values())).toArray(double[][]::new);
    // FARMS reads a missing value as 0, so on another baseline it would weigh the gaps.
    return new GroupFit(
        label,
        peptides,
        reference.length == 0 ? centred : relative(centred, reference),
        prior == null ? null : Farms.fit(centred, prior, monitor));
  }

  /**
   * A peptide without a value in the reference gets its baseline from the samples that it shares
   * with those that have one. If there are none, it stays centred and gives no ratio.
   */
  private static double[][] relative(double[][] centred, int[] reference) {
    double[] known = new double[centred[0].length];
    Arrays.fill(known, Double.NaN);
    Arrays.stream(reference).forEach(s -> known[s] = 0);
    double[][] relative = centred.clone();
    BitSet placed = new BitSet();
    double[] profile = known;
    for (int before = -1;
        before < placed.cardinality() && placed.cardinality() < centred.length; ) {
      before = placed.cardinality();
      for (int i = placed.nextClearBit(0); i < centred.length; i = placed.nextClearBit(i + 1)) {
        double baseline = Observed.mean(Vectors.plus(centred[i], -1, profile));
        if (!Double.isNaN(baseline)) {
          relative[i] = Observed.minus(centred[i], baseline);
          placed.set(i);
        }
      }
      if (!placed.isEmpty()) {
        profile =
            perSample(
                placed.stream().mapToObj(i -> relative[i]).toArray(double[][]::new),
                Observed::median);
      }
    }
    return relative;
  }

  /** A peptide's FARMS weight, or 1 without a fit. */
  public double weight(int peptide) {
    return farms == null ? 1 : farms.weights()[peptide];
  }

  /** The weighted mean of the peptides whose weight reaches the threshold. */
  double[] weightedMean(double threshold) {
    double[] sums = new double[relative[0].length];
    double[] weights = new double[sums.length];
    for (int i = 0; i < relative.length; i++) {
      double weight = weight(i);
      for (int s = 0; s < sums.length && weight >= threshold; s++) {
        if (!Double.isNaN(relative[i][s])) {
          sums[s] += weight * relative[i][s];
          weights[s] += weight;
        }
      }
    }
    for (int s = 0; s < sums.length; s++) {
      sums[s] /= weights[s];
    }
    return sums;
  }

  double[] median() {
    return perSample(relative, Observed::median);
  }

  /** The three peptides with the highest mean. */
  BitSet topThree() {
    BitSet top = new BitSet();
    IntStream.range(0, peptides.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Observed.mean(peptides.get(i).values())))
        .limit(3)
        .forEach(top::set);
    return top;
  }

  double[] meanOf(BitSet chosen) {
    return perSample(
        PeptideValues.matrix(chosen.stream().mapToObj(peptides::get).toList()), Observed::mean);
  }

  /** The log2 of the summed intensities, each times its weight if there are weights. */
  double[] logSum(Function<String, double[]> intensities) {
    double[] sums = new double[relative[0].length];
    for (int i = 0; i < peptides.size(); i++) {
      double[] row = intensities.apply(peptides.get(i).peptide());
      for (int s = 0; s < sums.length; s++) {
        sums[s] += Double.isNaN(row[s]) ? 0 : weight(i) * row[s];
      }
    }
    return Arrays.stream(sums).map(sum -> sum > 0 ? Observed.log2(sum) : Double.NaN).toArray();
  }

  private static double[] perSample(double[][] rows, ToDoubleFunction<double[]> statistic) {
    return IntStream.range(0, rows[0].length)
        .mapToDouble(s -> statistic.applyAsDouble(Observed.column(rows, s)))
        .toArray();
  }
}

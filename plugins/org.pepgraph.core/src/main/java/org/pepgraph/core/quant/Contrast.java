package org.pepgraph.core.quant;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.LinkedSets;

/** Two conditions, each as the numbers of its samples. The ratio is second over first. */
public record Contrast(String name, int[] first, int[] second) {
  /** The difference of the conditions' means in a log2 profile; missing if either has no value. */
  public double log2Ratio(double[] profile) {
    return Observed.mean(Observed.at(profile, second)) - Observed.mean(Observed.at(profile, first));
  }

  /** The variance of that ratio, in units of the variance of one value. */
  public double varianceFactor(double[] profile) {
    return 1.0 / Observed.count(Observed.at(profile, first))
        + 1.0 / Observed.count(Observed.at(profile, second));
  }

  /** This comparison without the samples in which a profile is missing. */
  public Contrast observedIn(double[] profile) {
    IntPredicate observed = sample -> !Double.isNaN(profile[sample]);
    return new Contrast(
        name,
        Arrays.stream(first).filter(observed).toArray(),
        Arrays.stream(second).filter(observed).toArray());
  }

  /** This comparison in those sets of samples that the rows link and that hold both conditions. */
  public Contrast linkedBy(double[][] rows) {
    int[] sets = LinkedSets.ofRows(rows, rows[0].length);
    return new Contrast(name, meeting(first, second, sets), meeting(second, first, sets));
  }

  private static int[] meeting(int[] samples, int[] others, int[] sets) {
    BitSet reached = new BitSet();
    Arrays.stream(others).forEach(other -> reached.set(sets[other]));
    return Arrays.stream(samples).filter(sample -> reached.get(sets[sample])).toArray();
  }

  /** Why rows that give no ratio give none. */
  public String gap(double[][] rows, Design design) {
    List<String> empty =
        Stream.of(second, first)
            .filter(
                samples ->
                    Arrays.stream(rows)
                        .allMatch(row -> Observed.count(Observed.at(row, samples)) == 0))
            .map(samples -> design.conditionOfSample().get(samples[0]))
            .toList();
    return empty.isEmpty()
        ? "no peptide links the conditions"
        : "no value in " + String.join(" or ", empty);
  }
}

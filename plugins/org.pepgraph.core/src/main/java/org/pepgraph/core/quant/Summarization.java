package org.pepgraph.core.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pepgraph.core.monitor.Monitor;

/** The protein groups of an experiment, fitted once and then summarised at any threshold. */
public final class Summarization {
  /**
   * What is fixed before the fit.
   *
   * @param reference the samples whose mean is each peptide's baseline; all samples if empty
   * @param minPeptides groups with fewer are not quantified
   */
  public record Options(
      SummaryMethod method, Farms.Prior prior, int[] reference, int minPeptides) {}

  private final Options options;
  private final List<GroupFit> fits;

  /** Fits the groups, given by label, on all cores. */
  public Summarization(
      SortedMap<String, List<PeptideValues>> groups, Options options, Monitor monitor) {
    this.options = options;
    AtomicInteger done = new AtomicInteger();
    fits =
        List.copyOf(groups.entrySet()).parallelStream()
            .map(
                group -> {
                  monitor.advance(
                      "Weighing peptides", (double) done.getAndIncrement() / groups.size());
                  return fit(group.getKey(), group.getValue(), options, monitor);
                })
            .toList();
  }

  private static GroupFit fit(
      String label, List<PeptideValues> peptides, Options options, Monitor monitor) {
    // A lone peptide has nothing to be weighed against.
    boolean weighed =
        options.method().hasWeights() && peptides.size() >= Math.max(2, options.minPeptides());
    return GroupFit.of(
        label, peptides, options.reference(), weighed ? options.prior() : null, monitor);
  }

  /** The Global Correlation Index at the eleven thresholds. */
  public List<CorrelationIndex> correlationIndex(int[] conditionOfSample, Monitor monitor) {
    return CorrelationIndex.curve(
        fits.stream().filter(this::hasEnough).toList(), conditionOfSample, monitor);
  }

  /** The profiles by any method but the sums. Only FARMS uses the weight threshold. */
  public List<GroupProfile> profiles(double threshold, Monitor monitor) {
    return fits.parallelStream()
        .map(
            fit -> {
              monitor.checkCancelled();
              return hasEnough(fit) ? profile(fit, threshold, monitor) : tooFew(fit);
            })
        .toList();
  }

  private GroupProfile profile(GroupFit fit, double threshold, Monitor monitor) {
    BitSet kept = options.method() == SummaryMethod.TOP3 ? fit.topThree() : keptAt(fit, threshold);
    double[] values =
        switch (options.method()) {
          case FARMS -> fit.weightedMean(threshold);
          case TOP3 -> fit.meanOf(kept);
          case MEDIAN -> fit.median();
          case MAXLFQ -> MaxLfq.profile(PeptideValues.matrix(fit.peptides()), monitor);
          case TOTAL_SUM, WEIGHTED_SUM -> throw new IllegalStateException("Sums need intensities");
        };
    return checked(fit, values, kept);
  }

  /** The total or weighted sums of each peptide's raw intensities, levelled across the samples. */
  public List<GroupProfile> sums(Function<String, double[]> intensities, Normalization levelling) {
    Map<String, double[]> sums = new LinkedHashMap<>();
    fits.stream().filter(this::hasEnough).forEach(f -> sums.put(f.label(), f.logSum(intensities)));
    double[][] rows = sums.values().toArray(double[][]::new);
    List<DoubleUnaryOperator> functions =
        levelling.levelling(rows, rows.length == 0 ? 0 : rows[0].length);
    List<GroupProfile> profiles = new ArrayList<>();
    for (GroupFit fit : fits) {
      double[] sum = sums.get(fit.label());
      profiles.add(
          sum == null
              ? tooFew(fit)
              : checked(
                  fit, Normalization.apply(functions, sum), keptAt(fit, Double.NEGATIVE_INFINITY)));
    }
    return profiles;
  }

  private static BitSet keptAt(GroupFit fit, double threshold) {
    BitSet kept = new BitSet();
    IntStream.range(0, fit.peptides().size())
        .filter(peptide -> fit.weight(peptide) >= threshold)
        .forEach(kept::set);
    return kept;
  }

  private static GroupProfile checked(GroupFit fit, double[] values, BitSet kept) {
    String reason =
        kept.isEmpty() ? "its peptides have no common signal" : "no value in any sample";
    return new GroupProfile(fit, values, kept, Observed.count(values) > 0 ? "" : reason);
  }

  private boolean hasEnough(GroupFit fit) {
    return fit.peptides().size() >= options.minPeptides();
  }

  private GroupProfile tooFew(GroupFit fit) {
    double[] missing = new double[fit.relative()[0].length];
    Arrays.fill(missing, Double.NaN);
    return new GroupProfile(
        fit, missing, new BitSet(), "fewer than " + options.minPeptides() + " peptides");
  }
}

package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Levelling;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.Vectors;
import org.pepgraph.core.quant.mixture.Interval;
import org.pepgraph.core.quant.mixture.Mixture;
import org.pepgraph.core.quant.mixture.ProteinEstimate;

/** The mixture, for the protein nodes of which unique peptides tell nothing. */
final class SharedFit {
  /** More replicates of a condition are averaged in this many groups, which bounds the work. */
  private static final int MAX_GROUPS = 6;

  private final int[] groupOfSample;
  private final Map<String, ProteinEstimate> estimates = new HashMap<>();
  private final double quantile;

  /** Fits the nodes with the wanted labels, on the normalisation of the unique peptides. */
  SharedFit(
      List<PeptideValues> peptides,
      CentredFit fit,
      Set<String> wanted,
      Differential.Options options,
      Monitor monitor) {
    Replicates replicates = fit.replicates;
    quantile =
        new NormalDistribution(null, 0, 1)
            .inverseCumulativeProbability((1 + options.confidence()) / 2);
    int[] place = new int[replicates.count];
    int[] counts = new int[replicates.conditions];
    Arrays.setAll(place, r -> counts[replicates.condition[r]]++ % MAX_GROUPS);
    Design design = options.design();
    groupOfSample =
        design.numbered(
            s -> List.of(design.conditionOfSample().get(s), "" + place[replicates.ofSample[s]]));
    if (wanted.isEmpty()) {
      return;
    }
    int groups = Arrays.stream(groupOfSample).max().orElseThrow() + 1;
    Levelling levelling = new Levelling(design, replicates.batchOfSample);
    List<PeptideValues> rows = new ArrayList<>();
    for (PeptideValues peptide : peptides) {
      monitor.checkCancelled();
      double[] values = Vectors.plus(peptide.values(), -1, fit.shifts);
      values = replicates.batches.size() > 1 ? levelling.levelled(values) : values;
      rows.add(peptide.with(Observed.means(values, groupOfSample, groups)));
    }
    Mixture.Options model =
        new Mixture.Options(
            design.conditions().stream().map(design::replicates).map(this::groups).toList(),
            options.contrasts().stream()
                .map(c -> new Contrast(c.name(), groups(c.first()), groups(c.second())))
                .toList(),
            options.confidence(),
            options.maxProteinNodes(),
            replicates.batches.size() == 1);
    Mixture.quantify(rows, model, wanted::contains, monitor)
        .forEach(one -> estimates.put(one.label(), one));
  }

  private int[] groups(int[] samples) {
    return Arrays.stream(samples).map(s -> groupOfSample[s]).distinct().sorted().toArray();
  }

  /** The mixture's answer; empty if it has none. */
  Optional<Change> change(ProteinNode node, int comparison) {
    ProteinEstimate protein = estimates.get(node.label());
    if (protein == null || Double.isNaN(protein.ratios().get(comparison).log2Ratio())) {
      return Optional.empty();
    }
    ProteinEstimate.Ratio ratio = protein.ratios().get(comparison);
    Interval interval = ratio.interval();
    Interval wide = Answers.widened(ratio.log2Ratio(), interval, quantile);
    return Optional.of(
        Change.untested(
            Change.Evidence.SHARED_PEPTIDES,
            ratio.log2Ratio(),
            wide,
            Double.NaN,
            protein.openness(interval)));
  }

  /** A node's value in each sample: that of the sample's group. */
  Optional<double[]> profile(ProteinNode node) {
    return Optional.ofNullable(estimates.get(node.label()))
        .map(protein -> Observed.at(protein.profile(), groupOfSample));
  }
}

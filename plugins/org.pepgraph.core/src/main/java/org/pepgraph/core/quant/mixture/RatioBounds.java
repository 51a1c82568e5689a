package org.pepgraph.core.quant.mixture;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Bounds;

/**
 * Limits from ratios alone, which Schork et al. (2022) sketch for N-shaped graphs. A shared
 * peptide's ratio is a weighted mean of its proteins' ratios. So if it lies above those of all its
 * other proteins, the remaining protein's ratio is at least as high; and likewise below.
 */
final class RatioBounds {
  /** A peptide node's median log2 ratio, with the variance of that median. */
  private record Measured(double ratio, double variance) {}

  /** A limit on one side, and by how many standard errors the partners fall short of it. */
  private record Limit(int side, double ratio, double gap) {}

  private final Measurements data;
  private final double critical;
  private final Map<IntList, Measured> byProteins = new HashMap<>();
  private final IntLists nodesOfProtein;

  /** A gap counts as beyond the noise if it exceeds {@code critical} standard errors. */
  RatioBounds(Measurements data, Contrast comparison, Noise noise, double critical) {
    this.data = data;
    this.critical = critical;
    nodesOfProtein = IntLists.of(data.proteinsOfNode).transpose(data.proteins);
    IntLists peptides =
        IntLists.group(data.proteinsOfNode.length, data.peptides(), i -> data.nodeOfPeptide[i]);
    for (int node = 0; node < peptides.count(); node++) {
      double[] ratios =
          peptides.stream(node).mapToDouble(i -> comparison.log2Ratio(data.values[i])).toArray();
      double expected = 0;
      for (int j = 0; j < ratios.length; j++) {
        int i = peptides.get(node, j);
        if (!Double.isNaN(ratios[j])) {
          expected += noise.variance(data.intensity(i)) * comparison.varianceFactor(data.values[i]);
        }
      }
      int count = Observed.count(ratios);
      if (count > 0) {
        double variance =
            (noise.degrees() * expected / count + Observed.squares(ratios))
                / (noise.degrees() + count - 1);
        byProteins.put(
            IntArrayList.wrap(data.proteinsOfNode[node]),
            new Measured(
                Observed.median(ratios), variance / count * (count > 2 ? Math.PI / 2 : 1)));
      }
    }
  }

  /** A protein whose unique peptides give its ratio needs no limits, and gets none. */
  Bounds of(int protein) {
    if (byProteins.containsKey(IntArrayList.of(protein))) {
      return Bounds.NONE;
    }
    List<Limit> limits = new ArrayList<>();
    for (int node : nodesOfProtein.toArray(protein)) {
      Measured shared = byProteins.get(IntArrayList.wrap(data.proteinsOfNode[node]));
      List<Measured> partners = partners(data.proteinsOfNode[node], protein);
      for (int side = -1; side <= 1 && shared != null && !partners.isEmpty(); side += 2) {
        double gap = Double.POSITIVE_INFINITY;
        for (Measured partner : partners) {
          double error = Math.sqrt(shared.variance() + partner.variance());
          gap = Math.min(gap, side * (shared.ratio() - partner.ratio()) / error);
        }
        if (gap > 0) {
          limits.add(new Limit(side, shared.ratio(), gap));
        }
      }
    }
    return combined(limits);
  }

  /** The ratio of the other proteins together, or else of each; empty if one is unknown. */
  private List<Measured> partners(int[] proteins, int protein) {
    int[] others = Arrays.stream(proteins).filter(other -> other != protein).toArray();
    Measured together = byProteins.get(IntArrayList.wrap(others));
    if (together != null) {
      return List.of(together);
    }
    List<Measured> each = new ArrayList<>();
    for (int other : others) {
      Measured measured = byProteins.get(IntArrayList.of(other));
      if (measured == null) {
        return List.of();
      }
      each.add(measured);
    }
    return each;
  }

  /** The clearest limit, tightened by the others that are beyond the noise and agree with it. */
  private Bounds combined(List<Limit> limits) {
    limits.sort(Comparator.comparingDouble(limit -> -limit.gap()));
    Interval range = Interval.OPEN;
    for (Limit limit : limits) {
      if (range.equals(Interval.OPEN)
          || (limit.gap() > critical && range.contains(limit.ratio()))) {
        range =
            limit.side() > 0
                ? new Interval(limit.ratio(), range.upper())
                : new Interval(range.lower(), limit.ratio());
      }
    }
    return limits.isEmpty() ? Bounds.NONE : new Bounds(range, limits.get(0).gap() > critical);
  }
}

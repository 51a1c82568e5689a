package org.pepgraph.core.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.pepgraph.core.incidence.IntLists;

/** The ratio of a peptide node: the geometric mean of its peptides' ratios. */
public final class NodeRatios {
  private final IntArrayList peptides = new IntArrayList();
  private final DoubleArrayList ratios = new DoubleArrayList();

  /** Notes a positive ratio. The same one given again, as in a row per protein, counts once. */
  public void add(int peptide, double ratio) {
    peptides.add(peptide);
    ratios.add(ratio);
  }

  /** One ratio per peptide node; NaN where none of its peptides has one. */
  public double[] of(PeptideGraph graph) {
    IntLists entries = IntLists.group(graph.peptides().count(), ratios.size(), peptides::getInt);
    IntLists members = graph.peptidesOfNodes();
    double[] means = new double[members.count()];
    IntToDoubleFunction ofPeptide =
        peptide -> geometricMean(entries.stream(peptide).mapToDouble(ratios::getDouble).distinct());
    Arrays.setAll(means, node -> geometricMean(members.stream(node).mapToDouble(ofPeptide)));
    return means;
  }

  private static double geometricMean(DoubleStream values) {
    // Sorted, so that rounding does not depend on the order of the rows.
    double[] present = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    return present.length == 1
        ? present[0]
        : StrictMath.exp(Arrays.stream(present).map(StrictMath::log).average().orElse(Double.NaN));
  }
}

package org.pepgraph.core.statistics;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pepgraph.core.graph.PeptideGraph;

/** How many peptides of one length are unique to a protein node, and how many are shared. */
public record LengthCount(int length, int unique, int shared) {

  /** The counts over all the graphs, by ascending length, for the lengths that occur. */
  public static List<LengthCount> of(List<PeptideGraph> graphs) {
    int[] counts = new int[0];
    for (PeptideGraph graph : graphs) {
      BitSet shared = new BitSet();
      for (int node = 0; node < graph.structure().peptideNodes(); node++) {
        shared.set(node, !graph.structure().isUnique(node));
      }
      for (int peptide = 0; peptide < graph.peptides().count(); peptide++) {
        int node = graph.nodeOfPeptide(peptide);
        if (node >= 0) {
          int at = 2 * graph.peptides().length(peptide);
          counts = IntArrays.grow(counts, at + 2);
          counts[shared.get(node) ? at + 1 : at]++;
        }
      }
    }
    List<LengthCount> lengths = new ArrayList<>();
    for (int at = 0; at + 1 < counts.length; at += 2) {
      if (counts[at] + counts[at + 1] > 0) {
        lengths.add(new LengthCount(at / 2, counts[at], counts[at + 1]));
      }
    }
    return lengths;
  }
}

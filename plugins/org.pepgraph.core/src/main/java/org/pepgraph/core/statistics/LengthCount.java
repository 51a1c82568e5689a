package org.pepgraph.core.statistics;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.pepgraph.core.graph.PeptideGraph;

/** How many peptides of one length are unique to a protein node, and how many are shared. */
public record LengthCount(int length, int unique, int shared) {

  /** The counts over all the graphs, by ascending length, for the lengths that occur. */
  public static List<LengthCount> of(List<PeptideGraph> graphs) {
    int[] counts = new int[0];
    for (PeptideGraph graph : graphs) {
      int[] own = graph.countsByLength();
      counts = IntArrays.ensureCapacity(counts, own.length);
      for (int at = 0; at < own.length; at++) {
        counts[at] += own[at];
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

package org.pepgraph.core.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.monitor.Monitor;

/** Which accessions share peptides, and how many. Pairs are computed when asked, never all held. */
public final class ProteinPairs {
  /** Receives two accessions, the first before the second. */
  public interface Sink {
    void pair(String first, String second, int sharedPeptides);
  }

  private ProteinPairs() {}

  /** Passes on every pair once, in ascending order. */
  public static void forEachPair(PeptideGraph graph, Monitor monitor, Sink sink) {
    List<String> accessions = graph.allAccessions();
    IntLists proteinsOfNode = graph.accessionsOfPeptideNodes();
    IntLists nodesOfProtein = proteinsOfNode.transpose(accessions.size());
    int[] shared = new int[accessions.size()];
    IntArrayList partners = new IntArrayList();
    for (int protein = 0; protein < shared.length; protein++) {
      monitor.advance("Listing protein pairs", (double) protein / shared.length);
      for (int node : nodesOfProtein.toArray(protein)) {
        for (int i = proteinsOfNode.size(node) - 1; proteinsOfNode.get(node, i) > protein; i--) {
          int partner = proteinsOfNode.get(node, i);
          if (shared[partner] == 0) {
            partners.add(partner);
          }
          shared[partner] += graph.peptideCount(node);
        }
      }
      Arrays.sort(partners.elements(), 0, partners.size());
      for (int partner : partners.toIntArray()) {
        sink.pair(accessions.get(protein), accessions.get(partner), shared[partner]);
        shared[partner] = 0;
      }
      partners.clear();
    }
  }
}

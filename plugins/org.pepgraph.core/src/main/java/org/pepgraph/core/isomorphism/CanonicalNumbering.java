package org.pepgraph.core.isomorphism;

import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.monitor.Monitor;

/** A graph's nodes of each type, in the order in which its {@link CanonicalForm} numbers them. */
public record CanonicalNumbering(int[] proteinNodes, int[] peptideNodes) {
  public static CanonicalNumbering of(BipartiteGraph graph, Monitor monitor) {
    return of(graph, new Effort(graph, Effort.LIMIT, monitor));
  }

  static CanonicalNumbering of(BipartiteGraph graph, Effort effort) {
    int proteins = graph.proteinNodes();
    int[] proteinNodes = new int[proteins];
    int[] peptideNodes = new int[graph.peptideNodes()];
    int nextProtein = 0;
    int nextPeptide = 0;
    for (int vertex : CanonicalOrder.of(ColouredGraph.of(graph), effort)) {
      if (vertex < proteins) {
        proteinNodes[nextProtein++] = vertex;
      } else {
        peptideNodes[nextPeptide++] = vertex - proteins;
      }
    }
    return new CanonicalNumbering(proteinNodes, peptideNodes);
  }
}

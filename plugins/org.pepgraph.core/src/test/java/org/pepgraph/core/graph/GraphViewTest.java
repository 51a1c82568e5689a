package org.pepgraph.core.graph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.Test;
import org.pepgraph.core.incidence.IntLists;

/** JGraphT's algorithms on the graph N. */
public class GraphViewTest {
  private final GraphView view =
      new GraphView(new BipartiteGraph(2, IntLists.of(new int[] {0}, new int[] {0, 1})));

  @Test
  public void peptideNodesFollowTheProteinNodes() {
    assertEquals(Set.of(0, 1, 2, 3), view.vertexSet());
    assertEquals(3, view.edgeSet().stream().filter(view::containsEdge).count());
    assertEquals(List.of(0, 1), Graphs.neighborListOf(view, 3));
    assertEquals(new GraphView.Edge(1, 3), view.getEdge(3, 1));
    assertFalse(view.containsEdge(1, 2) || view.containsEdge(0, 1) || view.containsEdge(2, 3));
  }

  @Test
  public void algorithmsRunOnIt() {
    assertTrue(
        GraphTests.isTree(view)
            && GraphTests.isBipartitePartition(view, Set.of(0, 1), Set.of(2, 3)));
    assertEquals(List.of(2, 0, 3, 1), BFSShortestPath.findPathBetween(view, 2, 1).getVertexList());
  }

  @Test
  public void itCannotBeChanged() {
    assertThrows(UnsupportedOperationException.class, () -> view.addEdge(1, 2));
    assertThrows(UnsupportedOperationException.class, () -> view.removeVertex(0));
  }
}

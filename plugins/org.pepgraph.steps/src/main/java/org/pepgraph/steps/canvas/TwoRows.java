package org.pepgraph.steps.canvas;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.BarycenterGreedyTwoLayeredBipartiteLayout2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.graph.GraphView;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.steps.figure.Drawing;

/**
 * Orders the two rows of a bipartite drawing for few crossings: barycentre sweeps (Sugiyama et al.
 * 1981) from a breadth-first order out of each upper node in turn. Only the numbering of the nodes
 * decides, so graphs in canonical order look the same if they are isomorphic.
 */
final class TwoRows {
  private static final int SWEEPS = 3;

  private final GraphView graph;
  private final List<Drawing.Link> links;
  private final Set<Integer> upper = new LinkedHashSet<>();
  private final Set<Integer> lower = new LinkedHashSet<>();
  private final int[] rank;

  private TwoRows(Drawing drawing) {
    links = drawing.links();
    rank = new int[drawing.nodes().size()];
    for (int node = 0; node < rank.length; node++) {
      (drawing.nodes().get(node).y() == 0 ? upper : lower).add(node);
    }
    IntLists.Builder edges = new IntLists.Builder();
    for (int node : lower) {
      links.stream().filter(link -> link.to() == node).forEach(link -> edges.add(link.from()));
      edges.endSet();
    }
    graph = new GraphView(new BipartiteGraph(upper.size(), edges.build()));
  }

  /** The x of each node: its own, or its place in its row if it has none. */
  static double[] positions(Drawing drawing) {
    double[] given = drawing.nodes().stream().mapToDouble(Drawing.Node::x).toArray();
    if (given.length == 0 || !Double.isNaN(given[0])) {
      return given;
    }
    TwoRows rows = new TwoRows(drawing);
    int[] best = rows.order();
    Arrays.setAll(
        given,
        node -> (best[node] + 0.5) / (rows.upper.contains(node) ? rows.upper : rows.lower).size());
    return given;
  }

  private int[] order() {
    int[] best = rank;
    int fewest = Integer.MAX_VALUE;
    for (int start : upper) {
      int[] next = new int[2];
      List<Integer> starts = Stream.concat(Stream.of(start), graph.vertexSet().stream()).toList();
      new BreadthFirstIterator<>(graph, starts)
          .forEachRemaining(node -> rank[node] = next[upper.contains(node) ? 0 : 1]++);
      for (int sweep = 0; sweep < SWEEPS && !lower.isEmpty(); sweep++) {
        follow(upper, lower);
        follow(lower, upper);
      }
      int crossings = crossings();
      if (crossings < fewest) {
        fewest = crossings;
        best = rank.clone();
      }
    }
    return best;
  }

  /** Orders one row by the other. */
  private void follow(Set<Integer> fixed, Set<Integer> free) {
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(1, 1));
    new BarycenterGreedyTwoLayeredBipartiteLayout2D<Integer, GraphView.Edge>(
        fixed, Comparator.comparingInt(node -> rank[node]), true) {
      // JGraphT 1.5.3 averages the coordinate that a row has in common, so both get the rank.
      @Override
      protected void drawFirstPartition(
          Graph<Integer, GraphView.Edge> whole, List<Integer> row, LayoutModel2D<Integer> places) {
        row.forEach(node -> places.put(node, Point2D.of(rank[node], rank[node])));
      }
    }.layout(graph, model);
    int next = 0;
    for (int node :
        free.stream().sorted(Comparator.comparingDouble(n -> model.get(n).getY())).toList()) {
      rank[node] = next++;
    }
  }

  private int crossings() {
    int crossings = 0;
    for (Drawing.Link one : links) {
      for (Drawing.Link other : links) {
        if (rank[one.from()] < rank[other.from()] && rank[one.to()] > rank[other.to()]) {
          crossings++;
        }
      }
    }
    return crossings;
  }
}

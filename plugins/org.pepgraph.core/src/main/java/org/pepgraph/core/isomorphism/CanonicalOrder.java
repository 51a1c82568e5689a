package org.pepgraph.core.isomorphism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Orders a graph's vertices so that isomorphic graphs become equal, by individualisation and
 * refinement with automorphism pruning (McKay and Piperno 2014) and recursion on components
 * (Junttila and Kaski 2011).
 *
 * <p>Near-linear on real graphs and on those with many interchangeable parts; exponential only on
 * graphs built to defeat refinement. The stack stays shallow: it grows only for a part at most half
 * as large, or where the search branches.
 *
 * <p>Class ids are derived from this order and users store them, so no change here or in {@link
 * Partition} and {@link TargetCell} may alter it.
 */
final class CanonicalOrder {
  private final Effort effort;
  private final IntArrayList order = new IntArrayList();

  /** What is left to order; null once nothing is. */
  private ColouredGraph.@Nullable Part rest;

  private CanonicalOrder(ColouredGraph graph, Effort effort) {
    this.effort = effort;
    int[] all = new int[graph.size()];
    Arrays.setAll(all, vertex -> vertex);
    this.rest = new ColouredGraph.Part(graph, all);
  }

  static int[] of(ColouredGraph graph, Effort effort) {
    CanonicalOrder search = new CanonicalOrder(graph, effort);
    while (search.rest != null) {
      ColouredGraph.Part part = search.rest;
      search.rest = null;
      search.advance(part.graph(), part.vertices());
    }
    return search.order.toIntArray();
  }

  private void advance(ColouredGraph graph, int[] names) {
    Partition partition = new Partition(graph, effort);
    if (partition.isDiscrete()) {
      append(partition.order(), names);
      return;
    }
    ColouredGraph thinned = graph.thinned(partition);
    List<ColouredGraph.Part> parts = thinned.parts();
    if (parts.size() == 1 && parts.get(0).graph().size() == graph.size()) {
      search(thinned, names);
      return;
    }
    // Vertices left without edges are interchangeable within their cell.
    for (int vertex : partition.order()) {
      if (thinned.neighbours().size(vertex) == 0) {
        order.add(names[vertex]);
      }
    }
    orderParts(parts, names);
  }

  private record Ordered(int[] certificate, int[] vertices) {}

  private void orderParts(List<ColouredGraph.Part> parts, int[] names) {
    int total = parts.stream().mapToInt(part -> part.graph().size()).sum();
    List<Ordered> ordered = new ArrayList<>();
    for (ColouredGraph.Part part : parts) {
      if (2 * part.graph().size() > total) {
        rest = new ColouredGraph.Part(part.graph(), ColouredGraph.pick(names, part.vertices()));
      } else {
        int[] local = of(part.graph(), effort);
        int[] vertices = ColouredGraph.pick(part.vertices(), local);
        ordered.add(new Ordered(part.graph().certificate(local), vertices));
      }
    }
    ordered.sort((a, b) -> Arrays.compare(a.certificate(), b.certificate()));
    ordered.forEach(part -> append(part.vertices(), names));
  }

  private void search(ColouredGraph graph, int[] names) {
    TargetCell cell = new TargetCell(graph, effort);
    int[] symmetric = cell.orderIfFullySymmetric();
    if (symmetric != null) {
      append(symmetric, names);
      return;
    }
    int[] candidates = cell.candidates();
    if (candidates.length == 1) {
      rest = new ColouredGraph.Part(cell.fixing(candidates[0]), names);
      return;
    }
    Ordered best = null;
    for (int vertex : candidates) {
      if (cell.tryOnce(vertex)) {
        int[] vertices = of(cell.fixing(vertex), effort);
        int[] certificate = graph.certificate(vertices);
        if (best == null || Arrays.compare(certificate, best.certificate()) < 0) {
          best = new Ordered(certificate, vertices);
        } else {
          cell.learn(best.vertices(), vertices);
        }
      }
    }
    append(Objects.requireNonNull(best).vertices(), names);
  }

  private void append(int[] vertices, int[] names) {
    for (int vertex : vertices) {
      order.add(names[vertex]);
    }
  }
}

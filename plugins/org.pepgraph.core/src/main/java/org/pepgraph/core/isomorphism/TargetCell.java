package org.pepgraph.core.isomorphism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.UnionFind;

/**
 * The cell whose vertices are tried in turn where refinement leaves a graph in one piece. Vertices
 * are ruled out only by an invariant or by an automorphism that has been verified, so the random
 * search for automorphisms affects the time taken and never the result.
 */
final class TargetCell {
  private final ColouredGraph graph;
  private final Partition partition;
  private final Effort effort;
  private final int[] members;
  private final int start;
  private final UnionFind orbits;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Whether an orbit, by its root, has had one of its vertices tried. */
  private final BitSet tried = new BitSet();

  private final LongArrayList bestTrace = new LongArrayList();
  private int step;
  private boolean improved;
  private long pathSummary;

  TargetCell(ColouredGraph graph, Effort effort) {
    this.graph = graph;
    this.partition = new Partition(graph, effort);
    this.effort = effort;
    // Small cells make the search deep on geometries, such as the points of one line in a plane.
    this.members = partition.openCell(true);
    this.start = partition.mark();
    this.orbits = new UnionFind(graph.size());
  }

  /**
   * A canonical order, if the smallest cell's vertices can be permuted at will and fixing them
   * fixes all. This spares a search as deep as the cell is large where, say, every two proteins
   * share a peptide. One swap and one rotation generate all permutations.
   */
  int @Nullable [] orderIfFullySymmetric() {
    int[] cell = partition.openCell(false);
    int[] order = orderAfterFixing(cell);
    int[] swapped = cell.clone();
    IntArrays.swap(swapped, 0, 1);
    int[] rotated = new int[cell.length];
    Arrays.setAll(rotated, i -> cell[(i + 1) % cell.length]);
    return order != null && canMove(cell, swapped, order) && canMove(cell, rotated, order)
        ? order
        : null;
  }

  private boolean canMove(int[] cell, int[] permuted, int[] order) {
    int[] other = orderAfterFixing(permuted);
    int[] image = other == null ? null : graph.automorphism(order, other);
    return image != null && Arrays.equals(ColouredGraph.pick(image, cell), permuted);
  }

  private int @Nullable [] orderAfterFixing(int[] sequence) {
    for (int vertex : sequence) {
      partition.individualise(vertex, Partition.UNTRACED);
    }
    int[] order = partition.isDiscrete() ? partition.order() : null;
    partition.restore(start);
    return order;
  }

  /** At least one vertex from each orbit of those whose refinement has the smallest trace. */
  int[] candidates() {
    IntArrayList candidates = new IntArrayList();
    Map<Long, int[]> leaves = new HashMap<>();
    for (int vertex : members) {
      if (!tryOnce(vertex)) {
        continue;
      }
      step = 0;
      improved = false;
      if (partition.individualise(vertex, this::keepsUpWithBest)) {
        if (improved) {
          candidates.clear();
          leaves.clear();
        }
        int[] leaf = randomLeaf();
        int[] known = leaves.putIfAbsent(pathSummary, leaf);
        if (known == null || !learn(known, leaf)) {
          candidates.add(vertex);
        }
      }
      partition.restore(start);
    }
    tried.clear();
    int[] distinct = candidates.intStream().filter(this::tryOnce).toArray();
    tried.clear();
    return distinct;
  }

  private boolean keepsUpWithBest(long summary) {
    if (step == bestTrace.size() || summary < bestTrace.getLong(step)) {
      bestTrace.size(step);
      bestTrace.add(summary);
      improved = true;
    }
    return summary == bestTrace.getLong(step++);
  }

  private int[] randomLeaf() {
    effort.spend(graph.size());
    pathSummary = 0;
    Partition.Trace trace =
        summary -> {
          pathSummary = pathSummary * 0x9E3779B97F4A7C15L + summary;
          return true;
        };
    for (int cell = 0; cell < graph.size(); cell++) {
      while (partition.cellSize(cell) > 1) {
        int vertex = partition.vertexAt(cell + random.nextInt(partition.cellSize(cell)));
        partition.individualise(vertex, trace);
      }
    }
    return partition.order();
  }

  /** Marks a vertex's orbit as tried, and returns whether it was not yet. */
  boolean tryOnce(int vertex) {
    int orbit = orbits.find(vertex);
    boolean fresh = !tried.get(orbit);
    tried.set(orbit);
    return fresh;
  }

  /** Joins orbits, and returns true, if one vertex order is an automorphic image of the other. */
  boolean learn(int[] order, int[] other) {
    effort.spend(graph.size() + graph.neighbours().total());
    int[] image = graph.automorphism(order, other);
    if (image == null) {
      return false;
    }
    for (int vertex : members) {
      boolean either = tried.get(orbits.find(vertex)) || tried.get(orbits.find(image[vertex]));
      orbits.union(vertex, image[vertex]);
      if (either) {
        tried.set(orbits.find(vertex));
      }
    }
    return true;
  }

  /** The graph with one vertex told apart from the rest of the cell. */
  ColouredGraph fixing(int vertex) {
    partition.individualise(vertex, Partition.UNTRACED);
    ColouredGraph fixed = graph.recoloured(partition);
    partition.restore(start);
    return fixed;
  }
}

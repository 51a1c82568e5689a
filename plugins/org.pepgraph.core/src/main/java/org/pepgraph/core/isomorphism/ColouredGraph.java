package org.pepgraph.core.isomorphism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.incidence.IntLists;

/**
 * An undirected graph with a colour per vertex. No edge joins two vertices of one colour.
 *
 * @param neighbours in any order
 */
record ColouredGraph(IntLists neighbours, int[] colours) {

  /** Protein nodes come first and have colour 0; peptide nodes follow with colour 1. */
  static ColouredGraph of(BipartiteGraph graph) {
    int proteins = graph.proteinNodes();
    IntLists.Builder neighbours =
        new IntLists.Builder(proteins + graph.peptideNodes(), 2 * graph.edges());
    append(neighbours, graph.peptidesOfProtein(), proteins);
    append(neighbours, graph.proteinsOfPeptide(), 0);
    int[] colours = new int[proteins + graph.peptideNodes()];
    Arrays.fill(colours, proteins, colours.length, 1);
    return new ColouredGraph(neighbours.build(), colours);
  }

  private static void append(IntLists.Builder target, IntLists lists, int shift) {
    for (int list = 0; list < lists.count(); list++) {
      for (int i = 0; i < lists.size(list); i++) {
        target.add(lists.get(list, i) + shift);
      }
      target.endList();
    }
  }

  int size() {
    return colours.length;
  }

  ColouredGraph recoloured(Partition partition) {
    return new ColouredGraph(neighbours, partition.colours());
  }

  /**
   * This graph coloured by an equitable partition, and complemented between any two cells that are
   * more than half joined. It has the same symmetries, and often falls apart: all edges of a vertex
   * that is alone in its cell vanish.
   */
  ColouredGraph thinned(Partition partition) {
    IntLists.Builder thinned = new IntLists.Builder();
    int[] inCell = new int[size()];
    int[] markedBy = new int[size()];
    for (int vertex = 0; vertex < size(); vertex++) {
      int[] around = neighbours.toArray(vertex);
      for (int other : around) {
        inCell[partition.cellOf(other)]++;
        markedBy[other] = vertex + 1;
      }
      for (int other : around) {
        int cell = partition.cellOf(other);
        if (2 * inCell[cell] <= partition.cellSize(cell)) {
          thinned.add(other);
        }
      }
      for (int other : around) {
        int cell = partition.cellOf(other);
        if (2 * inCell[cell] > partition.cellSize(cell)) {
          for (int at = cell; at < cell + partition.cellSize(cell); at++) {
            if (markedBy[partition.vertexAt(at)] != vertex + 1) {
              thinned.add(partition.vertexAt(at));
            }
          }
        }
        inCell[cell] = 0;
      }
      thinned.endList();
    }
    return new ColouredGraph(thinned.build(), partition.colours());
  }

  /** A connected part, with the vertex of the whole that each of its vertices is. */
  record Part(ColouredGraph graph, int[] vertices) {}

  /** The connected parts that have an edge. */
  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    int[] local = new int[size()];
    Arrays.fill(local, -1);
    for (int root = 0; root < size(); root++) {
      if (local[root] >= 0 || neighbours.size(root) == 0) {
        continue;
      }
      IntArrayList found = IntArrayList.of(root);
      IntLists.Builder edges = new IntLists.Builder();
      local[root] = 0;
      for (int next = 0; next < found.size(); next++) {
        int vertex = found.getInt(next);
        for (int i = 0; i < neighbours.size(vertex); i++) {
          int other = neighbours.get(vertex, i);
          if (local[other] < 0) {
            local[other] = found.size();
            found.add(other);
          }
          edges.add(local[other]);
        }
        edges.endList();
      }
      int[] vertices = found.toIntArray();
      parts.add(new Part(new ColouredGraph(edges.build(), pick(colours, vertices)), vertices));
    }
    return parts;
  }

  /** The graph written down in the given vertex order; equal only for isomorphic graphs. */
  int[] certificate(int[] order) {
    int[] rank = inverse(order);
    int[] certificate = new int[1 + 2 * size() + neighbours.total()];
    int at = 0;
    certificate[at++] = size();
    for (int vertex : order) {
      int degree = neighbours.size(vertex);
      certificate[at++] = colours[vertex];
      certificate[at++] = degree;
      for (int i = 0; i < degree; i++) {
        certificate[at++] = rank[neighbours.get(vertex, i)];
      }
      Arrays.sort(certificate, at - degree, at);
    }
    return certificate;
  }

  /** The map that takes one vertex order to another, if it is an automorphism. */
  int @Nullable [] automorphism(int[] from, int[] to) {
    int[] image = pick(to, inverse(from));
    int[] markedBy = new int[size()];
    for (int vertex = 0; vertex < size(); vertex++) {
      int degree = neighbours.size(vertex);
      if (colours[vertex] != colours[image[vertex]] || degree != neighbours.size(image[vertex])) {
        return null;
      }
      for (int i = 0; i < degree; i++) {
        markedBy[neighbours.get(image[vertex], i)] = vertex + 1;
      }
      for (int i = 0; i < degree; i++) {
        if (markedBy[image[neighbours.get(vertex, i)]] != vertex + 1) {
          return null;
        }
      }
    }
    return image;
  }

  static int[] inverse(int[] order) {
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    return rank;
  }

  static int[] pick(int[] values, int[] indexes) {
    int[] picked = new int[indexes.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indexes[i]];
    }
    return picked;
  }
}

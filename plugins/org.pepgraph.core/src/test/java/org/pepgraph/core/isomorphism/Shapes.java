package org.pepgraph.core.isomorphism;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.incidence.IntLists;

/** Graphs that are hard for a canonical form in one way or another. */
final class Shapes {
  private Shapes() {}

  static BipartiteGraph of(int proteins, Stream<int[]> peptides) {
    IntLists.Builder edges = new IntLists.Builder();
    peptides.forEach(
        peptide -> {
          Arrays.stream(peptide).forEach(edges::add);
          edges.endSet();
        });
    return new BipartiteGraph(proteins, edges.build());
  }

  static BipartiteGraph of(int proteins, int peptides, IntFunction<int[]> proteinsOf) {
    return of(proteins, IntStream.range(0, peptides).mapToObj(proteinsOf));
  }

  static BipartiteGraph shuffled(BipartiteGraph graph, Random random) {
    int[] proteins = IntArrays.shuffle(IntStream.range(0, graph.proteinNodes()).toArray(), random);
    int[] peptides = IntArrays.shuffle(IntStream.range(0, graph.peptideNodes()).toArray(), random);
    return of(
        proteins.length,
        peptides.length,
        i -> ColouredGraph.pick(proteins, graph.proteinsOfPeptide().toArray(peptides[i])));
  }

  /** Every node has about the same degree, so refinement tells little. */
  static BipartiteGraph nearlyRegular(int size, int degree, Random random) {
    int[][] matchings = new int[degree][];
    Arrays.setAll(matchings, i -> IntArrays.shuffle(IntStream.range(0, size).toArray(), random));
    return of(size, size, peptide -> Arrays.stream(matchings).mapToInt(m -> m[peptide]).toArray());
  }

  /** Hubs on a ring, each with arms of a shared peptide, a protein and a unique peptide. */
  static BipartiteGraph spiders(int hubs, int arms) {
    List<int[]> peptides = new ArrayList<>();
    int proteins = hubs;
    for (int hub = 0; hub < hubs; hub++) {
      peptides.add(new int[] {hub, (hub + 1) % hubs});
      for (int arm = 0; arm < arms; arm++) {
        peptides.add(new int[] {hub, proteins});
        peptides.add(new int[] {proteins++});
      }
    }
    return of(proteins, peptides.stream());
  }

  static BipartiteGraph ring(int size) {
    return of(size, size, i -> new int[] {i, (i + 1) % size});
  }

  static BipartiteGraph path(int size) {
    return of(size + 1, size, i -> new int[] {i, i + 1});
  }

  /** Each peptide is in all proteins but one. */
  static BipartiteGraph crown(int size) {
    return of(size, size, i -> IntStream.range(0, size).filter(p -> p != i).toArray());
  }

  static BipartiteGraph allPairs(int size) {
    return of(
        size,
        IntStream.range(0, size)
            .boxed()
            .flatMap(a -> IntStream.range(0, a).mapToObj(b -> new int[] {a, b})));
  }

  static BipartiteGraph binaryTree(int size) {
    return of(size, size - 1, i -> new int[] {i + 1, i / 2});
  }

  static BipartiteGraph hypercube(int dimensions) {
    return of(
        1 << dimensions,
        IntStream.range(0, dimensions << dimensions)
            .mapToObj(i -> new int[] {i / dimensions, (i / dimensions) ^ (1 << (i % dimensions))})
            .filter(edge -> edge[0] < edge[1]));
  }

  /** The points and lines of the affine plane of a prime order. */
  static BipartiteGraph plane(int order) {
    return of(
        order * order,
        order * order + order,
        line ->
            IntStream.range(0, order)
                .map(
                    x ->
                        line >= order * order
                            ? (line % order) * order + x
                            : x * order + (line / order * x + line) % order)
                .toArray());
  }

  /** The graphs side by side, with one more peptide that all their proteins share. */
  static BipartiteGraph joined(List<BipartiteGraph> graphs) {
    List<int[]> peptides = new ArrayList<>();
    int proteins = 0;
    for (BipartiteGraph graph : graphs) {
      int shift = proteins;
      for (int i = 0; i < graph.peptideNodes(); i++) {
        peptides.add(graph.proteinsOfPeptide().stream(i).map(p -> p + shift).toArray());
      }
      proteins += graph.proteinNodes();
    }
    peptides.add(IntStream.range(0, proteins).toArray());
    return of(proteins, peptides.stream());
  }
}

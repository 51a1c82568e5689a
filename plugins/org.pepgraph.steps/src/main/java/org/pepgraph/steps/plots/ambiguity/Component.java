package org.pepgraph.steps.plots.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pepgraph.steps.figure.Labels;

/**
 * One connected graph, unpacked from an atlas.
 *
 * @param proteins the indices of each protein node's accessions
 */
record Component(List<int[]> proteins, List<Peptide> peptides) {
  /** A neighbourhood is denser than a whole component, so it is held to less. */
  private static final int NEAR_PEPTIDES = 16;

  private static final int NEAR_EDGES = 80;

  /**
   * A peptide node.
   *
   * @param count its peptides, of which {@code names} may hold only some
   * @param log2Ratio NaN if it has none
   */
  record Peptide(int count, List<String> names, double log2Ratio, int[] proteins) {
    boolean touches(int protein) {
      return Arrays.stream(proteins).anyMatch(one -> one == protein);
    }
  }

  /**
   * The nodes that are drawn.
   *
   * @param extent says how much of a neighbourhood it holds; empty for a whole component
   */
  record Excerpt(List<Integer> proteins, List<Peptide> peptides, String extent) {}

  boolean isReadable() {
    int edges = peptides.stream().mapToInt(peptide -> peptide.proteins.length).sum();
    return Bipartite.isReadable(proteins.size(), peptides.size(), edges);
  }

  /** The protein node with the most peptide nodes. */
  int hub() {
    int[] degrees = degrees(peptides);
    return IntStream.range(0, degrees.length)
        .reduce((a, b) -> degrees[b] > degrees[a] ? b : a)
        .orElseThrow();
  }

  private int[] degrees(List<Peptide> some) {
    int[] degrees = new int[proteins.size()];
    some.forEach(peptide -> Arrays.stream(peptide.proteins).forEach(protein -> degrees[protein]++));
    return degrees;
  }

  Excerpt whole() {
    return new Excerpt(IntStream.range(0, proteins.size()).boxed().toList(), peptides, "");
  }

  /** A protein node, its least shared peptide nodes, and the nodes that share most of those. */
  Excerpt around(int centre) {
    List<Peptide> own = peptides.stream().filter(peptide -> peptide.touches(centre)).toList();
    List<Peptide> shown =
        own.stream()
            .sorted(Comparator.comparingInt(peptide -> peptide.proteins.length))
            .limit(NEAR_PEPTIDES)
            .toList();
    int[] shared = degrees(shown);
    List<Integer> chosen = new ArrayList<>(List.of(centre));
    int edges = shown.size();
    for (int protein :
        IntStream.range(0, shared.length)
            .filter(protein -> protein != centre && shared[protein] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(protein -> -shared[protein]))
            .toList()) {
      edges += shared[protein];
      if (chosen.size() == Bipartite.MAX_PROTEINS || edges > NEAR_EDGES) {
        break;
      }
      chosen.add(protein);
    }
    long neighbours = Arrays.stream(degrees(own)).filter(degree -> degree > 0).count() - 1;
    return new Excerpt(
        chosen,
        shown,
        part(shown.size(), own.size(), "peptide node")
            + " and "
            + part(chosen.size() - 1, neighbours, "neighbour"));
  }

  private static String part(int shown, long all, String noun) {
    return (shown < all ? shown + " of its " : "its ") + Labels.count(all, noun);
  }
}

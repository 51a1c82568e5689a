package org.pepgraph.core.inference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.BipartiteGraph;

/**
 * Greedy parsimony in one component: the protein node with the most unexplained peptides leads the
 * next group. Ties go to more unique peptides and then to the first accession.
 */
final class GreedyCover {
  /** A leader, the other protein nodes of its group, and the peptide nodes that they receive. */
  record Pick(int leader, int[] followers, int[] peptideNodes) {}

  private record Candidate(int protein, int unexplained, int unique) {}

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingInt((Candidate c) -> -c.unexplained())
          .thenComparingInt(c -> -c.unique())
          .thenComparingInt(Candidate::protein);

  private final BipartiteGraph graph;
  private final int[] peptideCounts;
  private final boolean strict;
  private final int[] total;
  private final int[] unexplained;
  private final BitSet explained = new BitSet();
  private final BitSet reported = new BitSet();

  private GreedyCover(BipartiteGraph graph, int[] peptideCounts, boolean strict) {
    this.graph = graph;
    this.peptideCounts = peptideCounts;
    this.strict = strict;
    total = new int[graph.proteinNodes()];
    Arrays.setAll(total, protein -> peptides(protein).map(node -> peptideCounts[node]).sum());
    unexplained = total.clone();
  }

  /**
   * The groups in the order in which they are picked.
   *
   * @param peptideCounts the number of peptides in each peptide node
   * @param unique for each protein node, the peptides that only one of its accessions has
   * @param leaders the protein nodes that may lead; together they hold every peptide
   */
  static List<Pick> picks(
      BipartiteGraph graph, int[] peptideCounts, int[] unique, boolean strict, IntStream leaders) {
    return new GreedyCover(graph, peptideCounts, strict).run(unique, leaders);
  }

  private List<Pick> run(int[] unique, IntStream leaders) {
    Queue<Candidate> queue = new PriorityQueue<>(BEST_FIRST);
    leaders.forEach(protein -> queue.add(new Candidate(protein, total[protein], unique[protein])));
    List<Pick> picks = new ArrayList<>();
    while (!queue.isEmpty()) {
      Candidate best = queue.remove();
      int left = unexplained[best.protein()];
      if (left == best.unexplained()) {
        picks.add(pick(strict ? best.protein() : widest(best.protein())));
      } else if (left > 0) {
        // Counts only fall, so a stale entry need not be mended before it comes up.
        queue.add(new Candidate(best.protein(), left, best.unique()));
      }
    }
    return picks;
  }

  private Pick pick(int leader) {
    int[] received = peptides(leader).filter(node -> !strict || !explained.get(node)).toArray();

    reported.set(leader);
    IntArrayList followers = new IntArrayList();
    overlap(received)
        .forEach(
            (protein, common) -> {
              boolean follows =
                  strict
                      ? common == unexplained[leader] && common == unexplained[protein]
                      : common == total[protein];
              if (follows && !reported.get(protein)) {
                reported.set(protein);
                followers.add(protein.intValue());
              }
            });
    for (int node : received) {
      if (!explained.get(node)) {
        explained.set(node);
        proteins(node).forEach(protein -> unexplained[protein] -= peptideCounts[node]);
      }
    }
    return new Pick(leader, followers.toIntArray(), received);
  }

  /** Of two tied proteins, the one within the other must not lead, or the other would be lost. */
  private int widest(int protein) {
    int widest = protein;
    for (Map.Entry<Integer, Integer> other : overlap(peptides(protein).toArray()).entrySet()) {
      if (other.getValue() == total[protein] && total[other.getKey()] > total[widest]) {
        widest = other.getKey();
      }
    }
    return widest;
  }

  /** How many of these peptides each protein node has. */
  private Map<Integer, Integer> overlap(int[] peptideNodes) {
    Map<Integer, Integer> overlap = new TreeMap<>();
    for (int node : peptideNodes) {
      proteins(node).forEach(protein -> overlap.merge(protein, peptideCounts[node], Integer::sum));
    }
    return overlap;
  }

  private IntStream peptides(int protein) {
    return graph.peptidesOfProtein().stream(protein);
  }

  private IntStream proteins(int peptideNode) {
    return graph.proteinsOfPeptide().stream(peptideNode);
  }
}

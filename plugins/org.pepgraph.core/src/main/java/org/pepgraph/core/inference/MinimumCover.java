package org.pepgraph.core.inference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.graph.Components;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.monitor.Monitor;

/**
 * The fewest protein nodes that hold all peptides, by branch and bound. The problem is NP-hard
 * (Karp 1972), but real components mostly dissolve once the proteins with a unique peptide are
 * taken. Work is counted in edges visited, not in time, so every machine gives the same answer.
 */
final class MinimumCover {
  static final long WORK_LIMIT = 20_000_000;

  private final Monitor monitor;
  private long workLeft;

  private MinimumCover(long workLimit, Monitor monitor) {
    this.workLeft = workLimit;
    this.monitor = monitor;
  }

  /** A minimum cover in ascending order, or nothing if the work limit came first. */
  static Optional<int[]> of(BipartiteGraph graph, long workLimit, Monitor monitor) {
    MinimumCover search = new MinimumCover(workLimit, monitor);
    int[] cover = search.smallest(graph, graph.proteinNodes() + 1);
    return search.workLeft < 0 || cover == null
        ? Optional.empty()
        : Optional.of(Arrays.stream(cover).sorted().toArray());
  }

  /** The smallest cover with fewer than {@code limit} proteins, or null if there is none. */
  private int @Nullable [] smallest(BipartiteGraph whole, int limit) {
    monitor.checkCancelled();
    IntArrayList cover = new IntArrayList();
    BipartiteGraph graph = reduced(whole, cover);
    if (workLeft < 0 || cover.size() + lowerBound(graph) >= limit) {
      return null;
    }
    Components parts = new Components(graph);
    for (int part = 0; part < parts.count() && parts.peptideNodes().size(part) > 0; part++) {
      int[] best = branch(parts.subgraph(part), limit - cover.size());
      if (best == null) {
        return null;
      }
      for (int protein : best) {
        cover.add(parts.proteinNodes().get(part, protein));
      }
    }
    return cover.toIntArray();
  }

  /** Tries the protein with the most peptides in the cover, and then out of it. */
  private int @Nullable [] branch(BipartiteGraph graph, int limit) {
    IntLists peptides = graph.peptidesOfProtein();
    int pivot = 0;
    for (int protein = 1; protein < graph.proteinNodes(); protein++) {
      pivot = peptides.size(protein) > peptides.size(pivot) ? protein : pivot;
    }
    BitSet only = new BitSet();
    only.set(pivot);
    int[] with = smallest(rest(graph, only, new BitSet()), limit - 1);
    if (with != null) {
      with = IntStream.concat(Arrays.stream(with), IntStream.of(pivot)).toArray();
    }
    // After the reduction every peptide has two proteins or more, so none is left without one.
    int[] without = smallest(rest(graph, new BitSet(), only), with == null ? limit : with.length);
    return without == null ? with : without;
  }

  /** Takes the proteins with a unique peptide and drops those within another, until none is. */
  private BipartiteGraph reduced(BipartiteGraph whole, IntArrayList cover) {
    BipartiteGraph graph = whole;
    while (workLeft >= 0) {
      BitSet taken = new BitSet();
      for (int peptide = 0; peptide < graph.peptideNodes(); peptide++) {
        if (graph.isUnique(peptide)) {
          taken.set(graph.proteinsOfPeptide().get(peptide, 0));
        }
      }
      BitSet dropped = taken.isEmpty() ? dominated(graph) : new BitSet();
      if (taken.isEmpty() && dropped.isEmpty()) {
        break;
      }
      taken.stream().forEach(cover::add);
      graph = rest(graph, taken, dropped);
    }
    return graph;
  }

  private BitSet dominated(BipartiteGraph graph) {
    IntLists peptides = graph.peptidesOfProtein();
    BitSet dropped = new BitSet();
    // From the last, so that of two equal proteins the first stays.
    for (int protein = graph.proteinNodes() - 1; protein >= 0 && workLeft >= 0; protein--) {
      if (peptides.size(protein) > 0) {
        for (int other : graph.proteinsOfPeptide().toArray(peptides.get(protein, 0))) {
          if (other != protein && !dropped.get(other) && isWithin(peptides, protein, other)) {
            dropped.set(protein);
            break;
          }
        }
      }
    }
    return dropped;
  }

  private boolean isWithin(IntLists lists, int inner, int outer) {
    int found = 0;
    for (int i = 0; i < lists.size(outer) && found < lists.size(inner); i++) {
      found += lists.get(outer, i) == lists.get(inner, found) ? 1 : 0;
    }
    workLeft -= lists.size(outer);
    return found == lists.size(inner);
  }

  /** The peptides that the taken proteins leave, without the dropped proteins. */
  private BipartiteGraph rest(BipartiteGraph graph, BitSet taken, BitSet dropped) {
    workLeft -= graph.edges() + graph.proteinNodes();
    IntLists proteins = graph.proteinsOfPeptide();
    IntLists.Builder edges = new IntLists.Builder();
    for (int peptide = 0; peptide < graph.peptideNodes(); peptide++) {
      if (proteins.stream(peptide).noneMatch(taken::get)) {
        proteins.stream(peptide).filter(protein -> !dropped.get(protein)).forEach(edges::add);
        edges.endList();
      }
    }
    return new BipartiteGraph(graph.proteinNodes(), edges.build());
  }

  /** Peptides without a common protein each need one of their own. */
  private static int lowerBound(BipartiteGraph graph) {
    IntLists proteins = graph.proteinsOfPeptide();
    int[] order = IntStream.range(0, graph.peptideNodes()).toArray();
    IntArrays.stableSort(order, (a, b) -> proteins.size(a) - proteins.size(b));
    BitSet used = new BitSet();
    int bound = 0;
    for (int peptide : order) {
      if (proteins.stream(peptide).noneMatch(used::get)) {
        proteins.stream(peptide).forEach(used::set);
        bound++;
      }
    }
    return bound;
  }
}

package org.pepgraph.core.statistics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.pepgraph.core.isomorphism.IsomorphismClass;

/**
 * The paper's Table 1 and the counts behind its Fig 3, for one set of connected graphs.
 *
 * @param largest {@link GraphCounts#NONE} if there is no graph; {@code second} likewise
 * @param lackingUnique graphs with a protein node that has no unique peptide node
 * @param classesOnce classes that hold a single graph
 */
public record Summary(
    GraphCounts total,
    int graphs,
    int singleProteinGraphs,
    int lackingUnique,
    GraphCounts largest,
    GraphCounts second,
    int classes,
    int classesOnce,
    int proteinNodesInClassesOnce) {

  /** The paper calls a largest graph manageable at 1 to 8%, and not at 47% or more. */
  private static final double MANAGEABLE_SHARE = 0.1;

  public static Summary of(List<GraphCounts> graphs, List<IsomorphismClass> classes) {
    List<GraphCounts> bySize = graphs.stream().sorted(GraphCounts.LARGEST_FIRST).limit(2).toList();
    List<IsomorphismClass> once = classes.stream().filter(c -> c.graphs() == 1).toList();
    return new Summary(
        graphs.stream().reduce(GraphCounts.NONE, GraphCounts::plus),
        graphs.size(),
        (int) graphs.stream().filter(graph -> graph.proteinNodes() == 1).count(),
        (int) graphs.stream().filter(graph -> graph.onlyShared() > 0).count(),
        bySize.isEmpty() ? GraphCounts.NONE : bySize.get(0),
        bySize.size() < 2 ? GraphCounts.NONE : bySize.get(1),
        classes.size(),
        once.size(),
        once.stream().mapToInt(c -> c.form().proteinNodes()).sum());
  }

  /**
   * The paper's choice among minimum lengths: the smallest at which the largest graph has fallen
   * apart, taken as holding at most a tenth of the protein nodes.
   */
  public static Optional<Integer> recommendedLength(SortedMap<Integer, Summary> byMinLength) {
    return byMinLength.entrySet().stream()
        .filter(entry -> entry.getValue().isManageable())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private boolean isManageable() {
    return graphs > 0 && largest.proteinNodes() <= MANAGEABLE_SHARE * total.proteinNodes();
  }
}

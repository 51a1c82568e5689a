package org.pepgraph.core.statistics;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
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
    int proteinNodesInClassesOnce)
    implements Serializable {

  public static final Summary NONE = ofClass(0, 0);

  /** The paper calls a largest graph manageable at 1 to 8%, and not at 47% or more. */
  private static final double MANAGEABLE_SHARE = 0.1;

  public static Summary of(List<GraphCounts> graphs, List<IsomorphismClass> classes) {
    return Stream.concat(
            graphs.stream().map(Summary::ofGraph),
            classes.stream().map(type -> ofClass(type.graphs(), type.form().proteinNodes())))
        .reduce(NONE, Summary::plus);
  }

  /** What one graph adds to a summary, apart from its class. */
  public static Summary ofGraph(GraphCounts graph) {
    int single = graph.proteinNodes() == 1 ? 1 : 0;
    int lacking = graph.onlyShared() > 0 ? 1 : 0;
    return new Summary(graph, 1, single, lacking, graph, GraphCounts.NONE, 0, 0, 0);
  }

  /** What a class adds, whose graphs each have this many protein nodes. */
  public static Summary ofClass(int graphs, int proteinNodes) {
    GraphCounts none = GraphCounts.NONE;
    int once = graphs == 1 ? 1 : 0;
    return new Summary(none, 0, 0, 0, none, none, Math.min(1, graphs), once, once * proteinNodes);
  }

  /** The summary of the graphs and classes of both, which must have none in common. */
  public Summary plus(Summary other) {
    boolean leads = GraphCounts.LARGEST_FIRST.compare(largest, other.largest) <= 0;
    return new Summary(
        total.plus(other.total),
        graphs + other.graphs,
        singleProteinGraphs + other.singleProteinGraphs,
        lackingUnique + other.lackingUnique,
        leads ? largest : other.largest,
        leads ? larger(second, other.largest) : larger(largest, other.second),
        classes + other.classes,
        classesOnce + other.classesOnce,
        proteinNodesInClassesOnce + other.proteinNodesInClassesOnce);
  }

  private static GraphCounts larger(GraphCounts a, GraphCounts b) {
    return GraphCounts.LARGEST_FIRST.compare(a, b) <= 0 ? a : b;
  }

  /** The main numbers, for the end of a run. */
  public String sentence() {
    return String.format(
        Locale.ROOT,
        "%,d %s in %,d %s; %,d of %,d protein nodes (%.1f%%) have no unique peptide; the"
            + " largest graph holds %,d.",
        graphs,
        graphs == 1 ? "graph" : "graphs",
        classes,
        classes == 1 ? "class" : "classes",
        total.onlyShared(),
        total.proteinNodes(),
        100.0 * total.onlyShared() / Math.max(1, total.proteinNodes()),
        largest.proteinNodes());
  }

  /**
   * The paper's choice among minimum lengths: the smallest at which the largest graph has fallen
   * apart, taken as holding at most a tenth of the protein nodes.
   */
  static Optional<Integer> recommendedLength(SortedMap<Integer, Summary> byMinLength) {
    return byMinLength.entrySet().stream()
        .filter(entry -> entry.getValue().isManageable())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private boolean isManageable() {
    return graphs > 0 && largest.proteinNodes() <= MANAGEABLE_SHARE * total.proteinNodes();
  }
}

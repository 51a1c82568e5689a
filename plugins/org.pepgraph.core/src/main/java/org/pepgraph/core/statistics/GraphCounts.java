package org.pepgraph.core.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.graph.Components;
import org.pepgraph.core.graph.PeptideGraph;

/**
 * What one connected graph holds, or the sum over several.
 *
 * @param onlyUnique protein nodes that have only unique peptide nodes
 * @param onlyShared protein nodes that have no unique peptide node
 * @param specificPeptides peptides of exactly one accession
 * @param pairs pairs of a peptide and an accession
 */
public record GraphCounts(
    int accessions,
    int proteinNodes,
    int peptides,
    int peptideNodes,
    int uniquePeptideNodes,
    int edges,
    int onlyUnique,
    int onlyShared,
    int specificPeptides,
    long pairs) {

  public static final GraphCounts NONE = new GraphCounts(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  /** The paper's order of size, largest first. */
  public static final Comparator<GraphCounts> LARGEST_FIRST =
      Comparator.comparingInt(GraphCounts::proteinNodes)
          .thenComparingInt(GraphCounts::peptideNodes)
          .thenComparingInt(GraphCounts::edges)
          .reversed();

  /** The counts of each component. */
  public static List<GraphCounts> of(PeptideGraph graph, Components components) {
    return IntStream.range(0, components.count())
        .mapToObj(component -> of(graph, components, component))
        .toList();
  }

  private static GraphCounts of(PeptideGraph graph, Components components, int component) {
    BipartiteGraph structure = graph.structure();
    int[] proteinNodes = components.proteinNodes().toArray(component);
    int[] peptideNodes = components.peptideNodes().toArray(component);
    int accessions = 0;
    int unique = 0;
    int edges = 0;
    int onlyUnique = 0;
    int onlyShared = 0;
    for (int protein : proteinNodes) {
      int own = structure.uniquePeptideNodes(protein);
      int all = structure.peptidesOfProtein().size(protein);
      accessions += graph.accessionCount(protein);
      unique += own;
      edges += all;
      onlyUnique += own == all ? 1 : 0;
      onlyShared += own == 0 ? 1 : 0;
    }
    int peptides = 0;
    int specific = 0;
    long pairs = 0;
    for (int peptide : peptideNodes) {
      int holders = 0;
      for (int i = 0; i < structure.proteinsOfPeptide().size(peptide); i++) {
        holders += graph.accessionCount(structure.proteinsOfPeptide().get(peptide, i));
      }
      peptides += graph.peptideCount(peptide);
      specific += holders == 1 ? graph.peptideCount(peptide) : 0;
      pairs += (long) holders * graph.peptideCount(peptide);
    }
    return new GraphCounts(
        accessions,
        proteinNodes.length,
        peptides,
        peptideNodes.length,
        unique,
        edges,
        onlyUnique,
        onlyShared,
        specific,
        pairs);
  }

  public int sharedPeptideNodes() {
    return peptideNodes - uniquePeptideNodes;
  }

  /** Protein nodes that have both unique and shared peptide nodes. */
  public int both() {
    return proteinNodes - onlyUnique - onlyShared;
  }

  public GraphCounts plus(GraphCounts other) {
    return new GraphCounts(
        accessions + other.accessions,
        proteinNodes + other.proteinNodes,
        Math.addExact(peptides, other.peptides),
        peptideNodes + other.peptideNodes,
        uniquePeptideNodes + other.uniquePeptideNodes,
        Math.addExact(edges, other.edges),
        onlyUnique + other.onlyUnique,
        onlyShared + other.onlyShared,
        specificPeptides + other.specificPeptides,
        pairs + other.pairs);
  }
}

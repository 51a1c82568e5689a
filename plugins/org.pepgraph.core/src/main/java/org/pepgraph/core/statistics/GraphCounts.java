package org.pepgraph.core.statistics;

import java.io.Serializable;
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
    long peptides,
    int peptideNodes,
    int uniquePeptideNodes,
    long edges,
    int onlyUnique,
    int onlyShared,
    long specificPeptides,
    long pairs)
    implements Serializable {

  public static final GraphCounts NONE = new GraphCounts(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  /** The paper's order of size, largest first. */
  public static final Comparator<GraphCounts> LARGEST_FIRST =
      Comparator.comparingInt(GraphCounts::proteinNodes)
          .thenComparingInt(GraphCounts::peptideNodes)
          .thenComparingLong(GraphCounts::edges)
          .reversed();

  /** The counts of each component. */
  public static List<GraphCounts> of(PeptideGraph graph, Components components) {
    return IntStream.range(0, components.count())
        .parallel()
        .mapToObj(component -> of(graph, components, component))
        .toList();
  }

  private static GraphCounts of(PeptideGraph graph, Components components, int component) {
    BipartiteGraph structure = graph.structure();
    GraphCounts sum = NONE;
    for (int protein : components.proteinNodes().toArray(component)) {
      int neighbours = structure.peptidesOfProtein().size(protein);
      int unique = structure.uniquePeptideNodes(protein);
      sum = sum.plus(ofProteinNode(graph.accessionCount(protein), neighbours, unique));
    }
    for (int peptide : components.peptideNodes().toArray(component)) {
      int neighbours = structure.proteinsOfPeptide().size(peptide);
      int holders = 0;
      for (int i = 0; i < neighbours; i++) {
        holders += graph.accessionCount(structure.proteinsOfPeptide().get(peptide, i));
      }
      sum = sum.plus(ofPeptideNode(graph.peptideCount(peptide), holders, neighbours));
    }
    return sum;
  }

  /** What a protein node adds to the counts of its graph, with its edges. */
  public static GraphCounts ofProteinNode(int accessions, int peptideNodes, int unique) {
    int onlyUnique = unique == peptideNodes ? 1 : 0;
    return new GraphCounts(
        accessions, 1, 0, 0, 0, peptideNodes, onlyUnique, unique == 0 ? 1 : 0, 0, 0);
  }

  /** What a peptide node adds, whose peptides are each in this many accessions. */
  public static GraphCounts ofPeptideNode(long peptides, int accessions, int proteinNodes) {
    int unique = proteinNodes == 1 ? 1 : 0;
    long specific = accessions == 1 ? peptides : 0;
    return new GraphCounts(0, 0, peptides, 1, unique, 0, 0, 0, specific, peptides * accessions);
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
        peptides + other.peptides,
        peptideNodes + other.peptideNodes,
        uniquePeptideNodes + other.uniquePeptideNodes,
        edges + other.edges,
        onlyUnique + other.onlyUnique,
        onlyShared + other.onlyShared,
        specificPeptides + other.specificPeptides,
        pairs + other.pairs);
  }
}

package org.pepgraph.core.quant;

import java.util.Comparator;
import java.util.List;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.incidence.IntLists;

/**
 * The graph of peptides that have values.
 *
 * @param peptides sorted, which is how the graph numbers them
 */
public record MeasuredGraph(
    List<PeptideValues> peptides, PeptideGraph graph, IntLists peptidesOfNodes) {

  /** The peptides are distinct, and each has a protein. */
  public static MeasuredGraph of(List<PeptideValues> unsorted) {
    List<PeptideValues> peptides =
        unsorted.stream().sorted(Comparator.comparing(PeptideValues::peptide)).toList();
    IncidenceBuilder incidence = new IncidenceBuilder();
    peptides.forEach(row -> incidence.add(row.peptide(), 1, row.proteins()));
    PeptideGraph graph = PeptideGraph.of(incidence.build(), 0, true);
    return new MeasuredGraph(peptides, graph, graph.peptidesOfNodes());
  }

  /** A protein node's peptides that belong to at most so many nodes. */
  public List<PeptideValues> peptidesOf(int protein, int maxSharing) {
    return graph.structure().peptidesOfProtein().stream(protein)
        .filter(node -> graph.structure().proteinsOfPeptide().size(node) <= maxSharing)
        .flatMap(peptidesOfNodes::stream)
        .mapToObj(peptides::get)
        .toList();
  }
}

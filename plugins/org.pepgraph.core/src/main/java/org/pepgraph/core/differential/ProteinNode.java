package org.pepgraph.core.differential;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.MeasuredGraph;
import org.pepgraph.core.quant.PeptideValues;

/**
 * Accessions with the same peptides.
 *
 * @param unique the values of the peptides that no other node has
 * @param contaminant whether most of its unique peptides, or else of all, are those of contaminants
 */
public record ProteinNode(
    List<String> accessions, List<PeptideValues> peptides, double[][] unique, boolean contaminant) {

  public String label() {
    return DelimitedList.join(accessions);
  }

  /** The nodes of distinct peptides that all have a protein, sorted by label. */
  static List<ProteinNode> of(
      List<PeptideValues> unsorted, Set<String> contaminants, Monitor monitor) {
    MeasuredGraph measured = MeasuredGraph.of(unsorted);
    SortedMap<String, ProteinNode> nodes = new TreeMap<>();
    for (int protein = 0; protein < measured.graph().structure().proteinNodes(); protein++) {
      monitor.checkCancelled();
      List<PeptideValues> all = measured.peptidesOf(protein, Integer.MAX_VALUE);
      List<PeptideValues> unique = measured.peptidesOf(protein, 1);
      List<PeptideValues> telling = unique.isEmpty() ? all : unique;
      long flagged = telling.stream().filter(row -> contaminants.contains(row.peptide())).count();
      ProteinNode node =
          new ProteinNode(
              measured.graph().accessions(protein),
              all,
              PeptideValues.matrix(unique),
              2 * flagged > telling.size());
      nodes.put(node.label(), node);
    }
    return List.copyOf(nodes.values());
  }
}

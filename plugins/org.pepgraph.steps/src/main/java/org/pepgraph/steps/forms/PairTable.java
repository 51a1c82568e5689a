package org.pepgraph.steps.forms;

import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** A graph as a table with one row per pair of a peptide and an accession, by peptide. */
public final class PairTable {
  private record Pair(String peptide, String protein) {}

  private static final Layout<Pair> LAYOUT =
      new Layout<Pair>().with(Columns.PEPTIDE, Pair::peptide).with(Columns.PROTEIN, Pair::protein);

  private PairTable() {}

  public static Table of(PeptideGraph graph) {
    return LAYOUT.streamed(
        (monitor, pairs) -> {
          IntLists proteins = graph.accessionsOfPeptideNodes();
          for (int peptide : graph.peptides().sorted()) {
            monitor.checkCancelled();
            int node = graph.nodeOfPeptide(peptide);
            for (int i = 0; node >= 0 && i < proteins.size(node); i++) {
              pairs.accept(
                  new Pair(
                      graph.peptides().name(peptide),
                      graph.allAccessions().get(proteins.get(node, i))));
            }
          }
        });
  }
}

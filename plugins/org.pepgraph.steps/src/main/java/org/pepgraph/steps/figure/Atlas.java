package org.pepgraph.steps.figure;

import java.util.List;

/**
 * Peptide-protein graphs, packed so that a whole proteome fits into a view or a report. A component
 * becomes a figure only when the user asks for it.
 *
 * @param contaminants indices of accessions; {@code marked} likewise
 * @param mark what the legend calls the marked ones
 * @param query what the search holds at first
 */
public record Atlas(
    List<String> accessions,
    int[] contaminants,
    int[] marked,
    String mark,
    String query,
    List<Graphs> datasets)
    implements Block {

  /**
   * The components of one dataset, largest first.
   *
   * @param nodes for each component, its numbers of protein nodes and of peptide nodes. Then for
   *     each protein node, its number of accessions and their indices. Then for each peptide node,
   *     its number of peptides, how many of them are named, its ratio, its number of protein nodes
   *     and their places in the component. The ratio is 0 if there is none, and otherwise 1 plus
   *     the thousandths of its log2 in zigzag code.
   * @param peptides the names, in the same order
   */
  public record Graphs(String name, int[] nodes, List<String> peptides) {}
}

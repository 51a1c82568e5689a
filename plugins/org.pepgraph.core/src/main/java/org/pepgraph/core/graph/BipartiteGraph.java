package org.pepgraph.core.graph;

import org.pepgraph.core.incidence.IntLists;

/** The bare structure of a graph: protein nodes and peptide nodes, each numbered from 0. */
public final class BipartiteGraph {
  private final IntLists proteinsOfPeptide;
  private final IntLists peptidesOfProtein;

  /** Each list holds distinct protein nodes in ascending order. */
  public BipartiteGraph(int proteinNodes, IntLists proteinsOfPeptide) {
    this.proteinsOfPeptide = proteinsOfPeptide;
    this.peptidesOfProtein = proteinsOfPeptide.transpose(proteinNodes);
  }

  public int proteinNodes() {
    return peptidesOfProtein.count();
  }

  public int peptideNodes() {
    return proteinsOfPeptide.count();
  }

  public int edges() {
    return proteinsOfPeptide.total();
  }

  public IntLists proteinsOfPeptide() {
    return proteinsOfPeptide;
  }

  public IntLists peptidesOfProtein() {
    return peptidesOfProtein;
  }

  public boolean isUnique(int peptideNode) {
    return proteinsOfPeptide.size(peptideNode) == 1;
  }

  /** How many of a protein node's peptide nodes are unique. */
  public int uniquePeptideNodes(int proteinNode) {
    int unique = 0;
    for (int i = 0; i < peptidesOfProtein.size(proteinNode); i++) {
      unique += isUnique(peptidesOfProtein.get(proteinNode, i)) ? 1 : 0;
    }
    return unique;
  }
}

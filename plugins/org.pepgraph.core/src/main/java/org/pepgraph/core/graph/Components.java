package org.pepgraph.core.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pepgraph.core.incidence.IntLists;

/**
 * The connected components of a graph, numbered from 0 by descending protein nodes, then peptide
 * nodes, then edges, and last by their first protein node.
 */
public final class Components {
  private final BipartiteGraph graph;
  private final int[] ofProtein;
  private final IntLists proteins;
  private final IntLists peptides;

  /** Each protein node's position within its component. */
  private final int[] localProtein;

  public Components(BipartiteGraph graph) {
    this.graph = graph;
    int proteinNodes = graph.proteinNodes();
    IntLists proteinsOfPeptide = graph.proteinsOfPeptide();
    UnionFind joined = new UnionFind(proteinNodes);
    for (int peptide = 0; peptide < graph.peptideNodes(); peptide++) {
      for (int i = 1; i < proteinsOfPeptide.size(peptide); i++) {
        joined.union(proteinsOfPeptide.get(peptide, 0), proteinsOfPeptide.get(peptide, i));
      }
    }
    int[] roots = rootsBySize(joined);
    int[] numberOfRoot = new int[proteinNodes];
    for (int number = 0; number < roots.length; number++) {
      numberOfRoot[roots[number]] = number;
    }
    ofProtein = new int[proteinNodes];
    Arrays.setAll(ofProtein, protein -> numberOfRoot[joined.find(protein)]);
    proteins = IntLists.group(roots.length, proteinNodes, this::ofProteinNode);
    peptides = IntLists.group(roots.length, graph.peptideNodes(), this::ofPeptideNode);
    localProtein = new int[proteinNodes];
    int[] next = new int[roots.length];
    Arrays.setAll(localProtein, protein -> next[ofProtein[protein]]++);
  }

  private int[] rootsBySize(UnionFind joined) {
    int[] proteinCount = new int[graph.proteinNodes()];
    int[] peptideCount = new int[graph.proteinNodes()];
    int[] edgeCount = new int[graph.proteinNodes()];
    for (int protein = 0; protein < proteinCount.length; protein++) {
      proteinCount[joined.find(protein)]++;
    }
    for (int peptide = 0; peptide < graph.peptideNodes(); peptide++) {
      int root = joined.find(graph.proteinsOfPeptide().get(peptide, 0));
      peptideCount[root]++;
      edgeCount[root] += graph.proteinsOfPeptide().size(peptide);
    }
    int[] roots =
        IntStream.range(0, proteinCount.length).filter(p -> proteinCount[p] > 0).toArray();
    IntArrays.stableSort(
        roots,
        (a, b) -> {
          int order = Integer.compare(proteinCount[b], proteinCount[a]);
          order = order != 0 ? order : Integer.compare(peptideCount[b], peptideCount[a]);
          return order != 0 ? order : Integer.compare(edgeCount[b], edgeCount[a]);
        });
    return roots;
  }

  public int count() {
    return proteins.count();
  }

  public int ofProteinNode(int proteinNode) {
    return ofProtein[proteinNode];
  }

  public int ofPeptideNode(int peptideNode) {
    return ofProtein[graph.proteinsOfPeptide().get(peptideNode, 0)];
  }

  /** The protein nodes of each component, ascending. */
  public IntLists proteinNodes() {
    return proteins;
  }

  /** The peptide nodes of each component, ascending. */
  public IntLists peptideNodes() {
    return peptides;
  }

  /** One component as a graph; its nodes are numbered by their place in the two lists above. */
  public BipartiteGraph subgraph(int component) {
    int edgeCount = 0;
    for (int i = 0; i < proteins.size(component); i++) {
      edgeCount += graph.peptidesOfProtein().size(proteins.get(component, i));
    }
    IntLists.Builder edges = new IntLists.Builder(peptides.size(component), edgeCount);
    for (int i = 0; i < peptides.size(component); i++) {
      int peptide = peptides.get(component, i);
      for (int j = 0; j < graph.proteinsOfPeptide().size(peptide); j++) {
        edges.add(localProtein[graph.proteinsOfPeptide().get(peptide, j)]);
      }
      edges.endList();
    }
    return new BipartiteGraph(proteins.size(component), edges.build());
  }
}

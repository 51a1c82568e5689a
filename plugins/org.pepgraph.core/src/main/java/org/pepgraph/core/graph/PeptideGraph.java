package org.pepgraph.core.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.incidence.DistinctLists;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.input.DelimitedList;

/**
 * A bipartite graph whose nodes stand for groups of accessions and groups of peptides.
 *
 * <p>Protein nodes are numbered by their first accession and peptide nodes by their protein nodes,
 * so the numbers do not depend on the order of the input.
 */
public final class PeptideGraph {
  private final Incidence incidence;
  private final int minLength;
  private final IntLists proteinsOfNode;
  private final int[] nodeOfSet;
  private final int[] peptideCounts;
  private final BipartiteGraph structure;

  /**
   * Makes a peptide node of each given protein set.
   *
   * @param nodeOfProtein numbered by first protein; -1 for a protein without peptides
   */
  PeptideGraph(Incidence incidence, int minLength, int[] countOfSet, int[] nodeOfProtein) {
    this.incidence = incidence;
    this.minLength = minLength;
    int proteinNodes = Arrays.stream(nodeOfProtein).max().orElse(-1) + 1;
    proteinsOfNode = IntLists.group(proteinNodes, nodeOfProtein.length, p -> nodeOfProtein[p]);

    IntLists proteinSets = incidence.proteinSets();
    // Node numbers ascend with the proteins, so the sets already sort as the nodes will.
    int[] sets = proteinSets.sorted(usedSets(countOfSet), nodeOfProtein.length);
    nodeOfSet = new int[countOfSet.length];
    Arrays.fill(nodeOfSet, -1);
    peptideCounts = new int[sets.length];
    int pairs = 0;
    for (int set : sets) {
      pairs += proteinSets.size(set);
    }
    IntLists.Builder edges = new IntLists.Builder(sets.length, pairs);
    for (int set : sets) {
      for (int i = 0; i < proteinSets.size(set); i++) {
        edges.add(nodeOfProtein[proteinSets.get(set, i)]);
      }
      nodeOfSet[set] = edges.endSet();
      peptideCounts[nodeOfSet[set]] = countOfSet[set];
    }
    structure = new BipartiteGraph(proteinNodes, edges.build());
  }

  /**
   * The graph of the peptides with at least {@code minLength} residues. Peptides with one protein
   * set share a node; {@link Incidence#withOneSetPerPeptide} keeps them apart.
   *
   * @param collapseProteins whether proteins with equal peptides share a node
   */
  public static PeptideGraph of(Incidence incidence, int minLength, boolean collapseProteins) {
    int[] countOfSet = incidence.peptideCounts(minLength);
    int proteins = incidence.accessions().size();
    IntLists setsOfProtein =
        incidence.proteinSets().select(usedSets(countOfSet)).transpose(proteins);
    DistinctLists nodes = new DistinctLists();
    int[] nodeOfProtein = new int[proteins];
    int separate = 0;
    for (int protein = 0; protein < proteins; protein++) {
      if (setsOfProtein.size(protein) == 0) {
        nodeOfProtein[protein] = -1;
      } else {
        nodeOfProtein[protein] =
            collapseProteins ? nodes.number(setsOfProtein.toArray(protein)) : separate++;
      }
    }
    return new PeptideGraph(incidence, minLength, countOfSet, nodeOfProtein);
  }

  /**
   * Makes a graph again from its {@link #incidence}, {@link #minLength} and {@link #nodeOfProtein}.
   */
  public static PeptideGraph of(Incidence incidence, int minLength, int[] nodeOfProtein) {
    return new PeptideGraph(
        incidence, minLength, incidence.peptideCounts(minLength), nodeOfProtein);
  }

  public Incidence incidence() {
    return incidence;
  }

  public int minLength() {
    return minLength;
  }

  /** The node of each of {@link #allAccessions}, or -1. */
  public int[] nodeOfProtein() {
    int[] nodes = new int[incidence.accessions().size()];
    Arrays.fill(nodes, -1);
    for (int node = 0; node < proteinsOfNode.count(); node++) {
      for (int i = 0; i < proteinsOfNode.size(node); i++) {
        nodes[proteinsOfNode.get(node, i)] = node;
      }
    }
    return nodes;
  }

  private static int[] usedSets(int[] countOfSet) {
    int[] sets = new int[countOfSet.length];
    int count = 0;
    for (int set = 0; set < countOfSet.length; set++) {
      if (countOfSet[set] > 0) {
        sets[count++] = set;
      }
    }
    return IntArrays.trim(sets, count);
  }

  public BipartiteGraph structure() {
    return structure;
  }

  /** All peptides that the graph was built from, including those too short for it. */
  public PeptideList peptides() {
    return incidence.peptides();
  }

  /** A peptide's node, or -1 if it is too short. */
  public int nodeOfPeptide(int peptide) {
    return peptides().length(peptide) < minLength
        ? -1
        : nodeOfSet[incidence.setOfPeptide()[peptide]];
  }

  /** The peptides of each peptide node. This takes a pass over all peptides. */
  public IntLists peptidesOfNodes() {
    return IntLists.group(structure.peptideNodes(), peptides().count(), this::nodeOfPeptide);
  }

  /** For each length from 0 on, two numbers: its unique peptides, and its shared ones. */
  public int[] countsByLength() {
    byte[] shared = new byte[nodeOfSet.length];
    for (int set = 0; set < shared.length; set++) {
      shared[set] = (byte) (nodeOfSet[set] < 0 || structure.isUnique(nodeOfSet[set]) ? 0 : 1);
    }
    PeptideList peptides = peptides();
    int[] setOfPeptide = incidence.setOfPeptide();
    int[] counts = new int[0];
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      int length = peptides.length(peptide);
      if (length >= minLength) {
        if (2 * length >= counts.length) {
          counts = Arrays.copyOf(counts, 2 * length + 2);
        }
        counts[2 * length + shared[setOfPeptide[peptide]]]++;
      }
    }
    return counts;
  }

  /**
   * The shortest peptides of each peptide node, those of one length by name. A node has {@code
   * perNode} places in the array, which are -1 where it has too few peptides.
   */
  public int[] shortestPeptides(int perNode) {
    int[] shortest = new int[structure.peptideNodes() * perNode];
    Arrays.fill(shortest, -1);
    // Turns most peptides away with one read.
    int[] longestOfSet = new int[nodeOfSet.length];
    Arrays.fill(longestOfSet, Integer.MAX_VALUE);
    int[] setOfPeptide = incidence.setOfPeptide();
    for (int peptide = 0; perNode > 0 && peptide < peptides().count(); peptide++) {
      int length = peptides().length(peptide);
      int set = setOfPeptide[peptide];
      if (length >= minLength && length <= longestOfSet[set]) {
        int end = (nodeOfSet[set] + 1) * perNode;
        insert(peptide, shortest, end - perNode, end);
        if (shortest[end - 1] >= 0) {
          longestOfSet[set] = peptides().length(shortest[end - 1]);
        }
      }
    }
    return shortest;
  }

  private void insert(int peptide, int[] sorted, int from, int to) {
    for (int at = to - 1; at >= from && (sorted[at] < 0 || precedes(peptide, sorted[at])); at--) {
      if (at + 1 < to) {
        sorted[at + 1] = sorted[at];
      }
      sorted[at] = peptide;
    }
  }

  private boolean precedes(int peptide, int other) {
    int order = peptides().length(peptide) - peptides().length(other);
    return order != 0 ? order < 0 : peptides().compare(peptide, other) < 0;
  }

  public int peptideCount(int peptideNode) {
    return peptideCounts[peptideNode];
  }

  public int accessionCount(int proteinNode) {
    return proteinsOfNode.size(proteinNode);
  }

  /** A protein node's accessions in ascending order. */
  public List<String> accessions(int proteinNode) {
    return proteinsOfNode.stream(proteinNode).mapToObj(incidence.accessions()::get).toList();
  }

  public String firstAccession(int proteinNode) {
    return incidence.accessions().get(proteinsOfNode.get(proteinNode, 0));
  }

  /** A protein node's accessions joined by semicolons, as MaxQuant writes a group. */
  public String label(int proteinNode) {
    return DelimitedList.join(accessions(proteinNode));
  }

  /** All accessions that the graph was built from, ascending, including those without a node. */
  public List<String> allAccessions() {
    return incidence.accessions();
  }

  /** For each peptide node, its proteins as ascending positions in {@link #allAccessions}. */
  public IntLists accessionsOfPeptideNodes() {
    int[] setOfNode = new int[structure.peptideNodes()];
    for (int set = 0; set < nodeOfSet.length; set++) {
      if (nodeOfSet[set] >= 0) {
        setOfNode[nodeOfSet[set]] = set;
      }
    }
    return incidence.proteinSets().select(setOfNode);
  }

  int nodeOfSet(int set) {
    return nodeOfSet[set];
  }
}

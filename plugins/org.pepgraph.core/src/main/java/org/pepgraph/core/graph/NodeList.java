package org.pepgraph.core.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pepgraph.core.incidence.AccessionNumbers;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;

/** Restores a graph from its peptide nodes as they were written out, without collapsing again. */
public final class NodeList {
  private final PeptideList.Names peptides = new PeptideList.Names();
  private final IntArrayList entryOfPeptide = new IntArrayList();
  private final AccessionNumbers accessions = new AccessionNumbers();
  private final IntArrayList entryOfEdge = new IntArrayList();
  private final IntArrayList proteinOfEdge = new IntArrayList();
  private final Map<String, int[]> proteinsOfLabel = new HashMap<>();
  private final Map<Integer, String> labelOfProtein = new HashMap<>();
  private int entries;

  /**
   * Adds a peptide node, or more to an earlier one. What that has already counts once.
   *
   * @param entry counts the peptide nodes from 0, as they first come
   * @param lengths gives a peptide's number of residues
   * @param labels protein nodes, as {@link PeptideGraph#label} writes them
   * @throws IllegalArgumentException with a sentence for the user, if it contradicts earlier nodes
   */
  public void add(
      int entry, List<String> members, ToIntFunction<String> lengths, List<String> labels) {
    entries = Math.max(entries, entry + 1);
    for (String peptide : members) {
      int number = peptides.add(peptide, lengths.applyAsInt(peptide));
      if (number == entryOfPeptide.size()) {
        entryOfPeptide.add(entry);
      } else if (entryOfPeptide.getInt(number) != entry) {
        throw new IllegalArgumentException(
            "peptide " + InputException.quote(peptide) + " stands twice in one graph.");
      }
    }
    for (String label : labels) {
      for (int protein : proteinsOfLabel.computeIfAbsent(label, this::newNode)) {
        entryOfEdge.add(entry);
        proteinOfEdge.add(protein);
      }
    }
  }

  private int[] newNode(String label) {
    List<String> members = DelimitedList.split(label, ";");
    if (members.isEmpty()) {
      throw new IllegalArgumentException(
          "protein node " + InputException.quote(label) + " has no accession.");
    }
    for (String accession : members) {
      String other = labelOfProtein.putIfAbsent(accessions.number(accession), label);
      if (other != null && !other.equals(label)) {
        throw new IllegalArgumentException(
            InputException.quote(accession)
                + " is in two protein nodes of one graph, "
                + InputException.quote(other)
                + " and "
                + InputException.quote(label)
                + ".");
      }
    }
    return members.stream().mapToInt(accessions::number).toArray();
  }

  /** A restored graph, with the peptide node that each entry became. */
  public record Restored(PeptideGraph graph, int[] nodeOfEntry) {}

  public Restored build() {
    AccessionNumbers.Ranking ranking = accessions.rank(UnaryOperator.identity());
    int[] ranks = ranking.ranks();
    IntLists written = IntLists.group(entries, entryOfEdge.size(), entryOfEdge::getInt);
    IntLists.Builder sets = new IntLists.Builder();
    for (int entry = 0; entry < written.count(); entry++) {
      written.stream(entry).forEach(edge -> sets.add(ranks[proteinOfEdge.getInt(edge)]));
      sets.endSet();
    }
    List<int[]> nodes = new ArrayList<>();
    for (int[] proteins : proteinsOfLabel.values()) {
      nodes.add(Arrays.stream(proteins).map(protein -> ranks[protein]).sorted().toArray());
    }
    nodes.sort(Arrays::compare);
    int[] nodeOfProtein = new int[ranks.length];
    for (int node = 0; node < nodes.size(); node++) {
      for (int protein : nodes.get(node)) {
        nodeOfProtein[protein] = node;
      }
    }
    Incidence incidence =
        new Incidence(ranking.sorted(), peptides.build(), sets.build(), entryOfPeptide.elements());
    PeptideGraph graph = new PeptideGraph(incidence, 0, incidence.peptideCounts(0), nodeOfProtein);
    return new Restored(graph, IntStream.range(0, written.count()).map(graph::nodeOfSet).toArray());
  }
}

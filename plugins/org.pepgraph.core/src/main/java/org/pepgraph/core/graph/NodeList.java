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
  private final IntLists.Builder proteinsOfEntry = new IntLists.Builder();
  private final Map<String, int[]> proteinsOfLabel = new HashMap<>();
  private final Map<Integer, String> labelOfProtein = new HashMap<>();

  /**
   * Adds a peptide node and returns its entry number.
   *
   * @param labels its protein nodes, as {@link PeptideGraph#label} writes them
   * @param lengths gives a peptide's number of residues
   * @throws IllegalArgumentException with a sentence for the user, if it contradicts earlier nodes
   */
  public int add(List<String> members, ToIntFunction<String> lengths, List<String> labels) {
    int entry = proteinsOfEntry.count();
    for (String peptide : members) {
      if (peptides.add(peptide, lengths.applyAsInt(peptide)) < entryOfPeptide.size()) {
        throw new IllegalArgumentException(
            "peptide " + InputException.quote(peptide) + " stands twice in one graph.");
      }
      entryOfPeptide.add(entry);
    }
    for (String label : labels) {
      for (int protein : proteinsOfLabel.computeIfAbsent(label, this::newNode)) {
        proteinsOfEntry.add(protein);
      }
    }
    return proteinsOfEntry.endList();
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
    IntLists written = proteinsOfEntry.build();
    IntLists.Builder sets = new IntLists.Builder();
    for (int entry = 0; entry < written.count(); entry++) {
      written.stream(entry).forEach(protein -> sets.add(ranks[protein]));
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

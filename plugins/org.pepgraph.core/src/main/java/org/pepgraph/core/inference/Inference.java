package org.pepgraph.core.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.graph.Components;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.inference.GreedyCover.Pick;
import org.pepgraph.core.inference.ProteinGroup.Cover;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;

/** Infers protein groups, one connected component at a time. */
public final class Inference {
  private final PeptideGraph graph;
  private final Components components;
  private final IntLists peptidesOfNodes;
  private final Parsimony parsimony;

  private Inference(Incidence incidence, Parsimony parsimony) {
    this.graph = PeptideGraph.of(incidence, 0, true);
    this.components = new Components(graph.structure());
    this.peptidesOfNodes = graph.peptidesOfNodes();
    this.parsimony = parsimony;
  }

  /**
   * The groups, sorted by label.
   *
   * @param exact whether to seek the fewest groups, where the greedy choice may give more
   */
  public static List<ProteinGroup> groups(
      Incidence incidence, Parsimony parsimony, boolean exact, Monitor monitor) {
    return groups(incidence, parsimony, exact ? MinimumCover.WORK_LIMIT : 0, monitor);
  }

  static List<ProteinGroup> groups(
      Incidence incidence, Parsimony parsimony, long workLimit, Monitor monitor) {
    Inference inference = new Inference(incidence, parsimony);
    int count = inference.components.count();
    Map<String, ProteinGroup> groups = new TreeMap<>();
    Tally unproved = new Tally();
    for (int component = 0; component < count; component++) {
      monitor.advance("Inferring proteins", (double) component / count);
      List<ProteinGroup> found =
          parsimony == Parsimony.NONE
              ? inference.everyProtein(component)
              : inference.parsimonious(component, workLimit, monitor);
      found.forEach(group -> groups.put(group.label(), group));
      if (found.get(0).cover() == Cover.WORK_LIMIT) {
        unproved.add("component " + (component + 1));
      }
    }
    unproved.warn(monitor, "Components too hard for the exact cover, which keep the greedy groups");
    return List.copyOf(groups.values());
  }

  private List<ProteinGroup> everyProtein(int component) {
    List<ProteinGroup> groups = new ArrayList<>();
    BipartiteGraph structure = graph.structure();
    for (int protein : components.proteinNodes().toArray(component)) {
      int[] nodes = structure.peptidesOfProtein().toArray(protein);
      int unique = ownPeptides(protein);
      List<String> peptides = peptides(Arrays.stream(nodes));
      for (String accession : graph.accessions(protein)) {
        groups.add(
            new ProteinGroup(List.of(accession), peptides, unique, component, Cover.UNCHECKED));
      }
    }
    return groups;
  }

  /** The peptides that each accession of a protein node has to itself. */
  private int ownPeptides(int protein) {
    BipartiteGraph structure = graph.structure();
    return graph.accessionCount(protein) > 1
        ? 0
        : structure.peptidesOfProtein().stream(protein)
            .filter(structure::isUnique)
            .map(graph::peptideCount)
            .sum();
  }

  private List<ProteinGroup> parsimonious(int component, long workLimit, Monitor monitor) {
    BipartiteGraph part = components.subgraph(component);
    int[] counts = components.peptideNodes().stream(component).map(graph::peptideCount).toArray();
    int[] own = components.proteinNodes().stream(component).map(this::ownPeptides).toArray();
    boolean strict = parsimony == Parsimony.STRICT;
    List<Pick> picks =
        GreedyCover.picks(part, counts, own, strict, IntStream.range(0, part.proteinNodes()));
    Cover cover = Cover.UNCHECKED;
    if (workLimit > 0) {
      Optional<int[]> minimum = MinimumCover.of(part, workLimit, monitor);
      cover = minimum.isPresent() ? Cover.MINIMUM : Cover.WORK_LIMIT;
      if (minimum.isPresent() && minimum.get().length < picks.size()) {
        picks = GreedyCover.picks(part, counts, own, strict, Arrays.stream(minimum.get()));
      }
    }
    List<ProteinGroup> groups = new ArrayList<>();
    for (Pick pick : picks) {
      IntStream nodes =
          Arrays.stream(pick.peptideNodes()).map(i -> components.peptideNodes().get(component, i));
      groups.add(
          new ProteinGroup(
              accessions(component, pick),
              peptides(nodes),
              unique(part, counts, pick),
              component,
              cover));
    }
    return groups;
  }

  private static int unique(BipartiteGraph part, int[] counts, Pick pick) {
    BitSet members = new BitSet();
    members.set(pick.leader());
    Arrays.stream(pick.followers()).forEach(members::set);
    return Arrays.stream(pick.peptideNodes())
        .filter(node -> part.proteinsOfPeptide().stream(node).allMatch(members::get))
        .map(node -> counts[node])
        .sum();
  }

  private List<String> accessions(int component, Pick pick) {
    IntLists proteins = components.proteinNodes();
    List<String> accessions =
        new ArrayList<>(graph.accessions(proteins.get(component, pick.leader())));
    int leading = parsimony == Parsimony.SOFT ? accessions.size() : 0;
    for (int follower : pick.followers()) {
      accessions.addAll(graph.accessions(proteins.get(component, follower)));
    }
    Collections.sort(accessions.subList(leading, accessions.size()));
    return List.copyOf(accessions);
  }

  private List<String> peptides(IntStream nodes) {
    return nodes
        .flatMap(peptidesOfNodes::stream)
        .mapToObj(graph.peptides()::name)
        .sorted()
        .toList();
  }
}

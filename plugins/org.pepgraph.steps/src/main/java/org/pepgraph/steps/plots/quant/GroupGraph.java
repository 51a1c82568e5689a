package org.pepgraph.steps.plots.quant;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.Components;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Key;
import org.pepgraph.steps.figure.Symbol;
import org.pepgraph.steps.forms.ProfileTables.Member;
import org.pepgraph.steps.plots.ambiguity.Bipartite;

/** Draws the component of a protein group, with each node in the colour of its group. */
final class GroupGraph {
  private static final int MAX_PROTEINS = 24;
  private static final int MAX_PEPTIDES = 48;
  private static final int MAX_COLOURS = 6;
  private static final int MAX_NAMES = 6;
  private static final int MAX_LEVEL_LABELS = 8;

  private final PeptideGraph graph;
  private final Components components;
  private final IntLists peptidesOfNodes;
  private final Map<String, Integer> nodeOfPeptide = new HashMap<>();
  private final Map<String, String> groupOfAccession = new HashMap<>();
  private final Map<String, List<String>> groupsOfPeptide = new HashMap<>();
  private final Quantities data;

  GroupGraph(Quantities data) {
    this.data = data;
    IncidenceBuilder incidence = new IncidenceBuilder();
    data.members()
        .forEach(
            (group, members) -> {
              List<String> accessions = Quantities.accessions(group);
              accessions.forEach(accession -> groupOfAccession.putIfAbsent(accession, group));
              for (Member member : members) {
                PeptideValues peptide = member.peptide();
                incidence.add(
                    peptide.peptide(),
                    1,
                    peptide.proteins().isEmpty() ? List.of(group) : peptide.proteins());
                groupsOfPeptide
                    .computeIfAbsent(peptide.peptide(), k -> new ArrayList<>())
                    .add(group);
              }
            });
    graph = PeptideGraph.of(incidence.build(), 0, true);
    components = new Components(graph.structure());
    peptidesOfNodes = graph.peptidesOfNodes();
    for (int peptide = 0; peptide < graph.peptides().count(); peptide++) {
      nodeOfPeptide.put(graph.peptides().name(peptide), graph.nodeOfPeptide(peptide));
    }
  }

  Figure of(String group) {
    String title = "Component of " + Quantities.shortName(group);
    int[] own =
        data.members(group).stream()
            .mapToInt(m -> nodeOfPeptide.getOrDefault(m.peptide().peptide(), 0))
            .distinct()
            .toArray();
    if (own.length == 0) {
      return Figure.empty(title, "The table of group peptides has no row for this group.");
    }
    IntLists proteinsOf = graph.structure().proteinsOfPeptide();
    int component = components.ofPeptideNode(own[0]);
    int[] peptides = components.peptideNodes().toArray(component);
    int[] proteins = components.proteinNodes().toArray(component);
    String note = Bipartite.size(proteins.length, peptides.length);
    if (proteins.length > MAX_PROTEINS || peptides.length > MAX_PEPTIDES) {
      peptides =
          Arrays.stream(own)
              .boxed()
              .sorted(Comparator.comparingInt(proteinsOf::size))
              .limit(MAX_PEPTIDES)
              .mapToInt(n -> n)
              .toArray();
      proteins =
          Arrays.stream(peptides)
              .flatMap(proteinsOf::stream)
              .distinct()
              .boxed()
              .sorted(Comparator.comparing(protein -> !group.equals(groupOf(protein))))
              .limit(MAX_PROTEINS)
              .mapToInt(n -> n)
              .toArray();
      note += "; only the group's surroundings are drawn";
    }
    return Figure.of(
        title,
        "Protein nodes are above, and peptide nodes below with their number of peptides. A peptide"
            + " node has the colour of the group that receives it, or is dark if several do.",
        drawing(group, note, proteins, peptides));
  }

  private Drawing drawing(String group, String note, int[] proteins, int[] peptides) {
    Map<String, String> colours = new LinkedHashMap<>(Map.of(group, Colours.nth(0)));
    List<Drawing.Node> nodes = new ArrayList<>();
    Set<Key> others = new LinkedHashSet<>();
    for (int protein : proteins) {
      String owner = groupOf(protein);
      if (owner != null && colours.size() < MAX_COLOURS) {
        colours.putIfAbsent(owner, Colours.nth(colours.size()));
      } else if (owner == null || !colours.containsKey(owner)) {
        others.add(
            owner == null
                ? Key.of("in no group", Symbol.CIRCLE, Colours.LIGHT_GREY)
                : Key.of("further groups", Symbol.CIRCLE, Colours.GREY));
      }
      nodes.add(
          Drawing.Node.at(
                  Double.NaN,
                  0,
                  Symbol.CIRCLE,
                  owner == null ? Colours.LIGHT_GREY : colours.getOrDefault(owner, Colours.GREY))
              .labelled(
                  Quantities.shortName(graph.label(protein)),
                  proteins.length > MAX_LEVEL_LABELS ? Drawing.Side.RISING : Drawing.Side.ABOVE)
              .withTip(tip(graph.accessions(protein).stream())));
    }
    List<Drawing.Link> links = new ArrayList<>();
    IntList places = IntArrayList.wrap(proteins);
    for (int peptide : peptides) {
      graph.structure().proteinsOfPeptide().stream(peptide)
          .map(places::indexOf)
          .filter(place -> place >= 0)
          .forEach(place -> links.add(Drawing.Link.between(place, nodes.size())));
      nodes.add(peptideNode(peptide, colours));
    }
    List<Key> legend = new ArrayList<>();
    colours.forEach(
        (name, colour) ->
            legend.add(Key.of("group " + Quantities.shortName(name), Symbol.CIRCLE, colour)));
    legend.addAll(others);
    legend.add(Key.of("unique peptides", Symbol.DIAMOND, Colours.DARK_GREY));
    legend.add(Key.of("shared peptides", Symbol.SQUARE, Colours.DARK_GREY));
    return new Drawing("", note, peptides.length > MAX_PROTEINS ? 14 : 22, nodes, links, legend);
  }

  private Drawing.Node peptideNode(int node, Map<String, String> colours) {
    List<String> groups =
        groupsOfPeptide.getOrDefault(
            graph.peptides().name(peptidesOfNodes.get(node, 0)), List.of());
    String colour =
        groups.size() == 1 ? colours.getOrDefault(groups.get(0), Colours.GREY) : Colours.DARK_GREY;
    return Drawing.Node.at(
            Double.NaN,
            1,
            graph.structure().isUnique(node) ? Symbol.DIAMOND : Symbol.SQUARE,
            colour)
        .labelled(Integer.toString(graph.peptideCount(node)), Drawing.Side.BELOW)
        .withTip(tip(peptidesOfNodes.stream(node).mapToObj(graph.peptides()::name).sorted()));
  }

  private @Nullable String groupOf(int protein) {
    return groupOfAccession.get(graph.firstAccession(protein));
  }

  private static String tip(Stream<String> names) {
    List<String> all = names.toList();
    return String.join("\n", all.subList(0, Math.min(MAX_NAMES, all.size())))
        + (all.size() > MAX_NAMES ? "\nand " + (all.size() - MAX_NAMES) + " more" : "");
  }
}

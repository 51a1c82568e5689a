package org.pepgraph.core.graph;

import static org.junit.Assert.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.Test;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.incidence.IntLists;

public class PeptideGraphTest {
  private static List<String[]> randomPairs(Random random) {
    return Stream.generate(
            () -> new String[] {"K".repeat(1 + random.nextInt(14)), "P" + random.nextInt(12)})
        .limit(1 + random.nextInt(25))
        .collect(Collectors.toList());
  }

  private static Incidence incidence(List<String[]> pairs) {
    IncidenceBuilder builder = new IncidenceBuilder();
    pairs.forEach(pair -> builder.add(pair[0], pair[0].length(), List.of(pair[1])));
    return builder.build();
  }

  /** Each peptide node in order, as its peptides, its protein nodes and its component. */
  private static List<String> describe(PeptideGraph graph) {
    IntLists members = graph.peptidesOfNodes();
    Components components = new Components(graph.structure());
    return IntStream.range(0, members.count())
        .mapToObj(
            node ->
                members.stream(node).mapToObj(graph.peptides()::name).sorted().toList()
                    + ""
                    + graph.structure().proteinsOfPeptide().stream(node)
                        .mapToObj(graph::label)
                        .toList()
                    + components.ofPeptideNode(node))
        .toList();
  }

  private static Set<Set<String>> groups(List<String[]> pairs, int side) {
    Map<String, Set<String>> partners =
        pairs.stream()
            .collect(
                Collectors.groupingBy(
                    p -> p[side], Collectors.mapping(p -> p[1 - side], Collectors.toSet())));
    return Set.copyOf(
        partners.keySet().stream()
            .collect(Collectors.groupingBy(partners::get, Collectors.toSet()))
            .values());
  }

  @Test
  public void nodesAndComponentsAgreeWithSetsOfNames() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      List<String[]> all = randomPairs(random);
      int minLength = random.nextInt(6);
      PeptideGraph graph = PeptideGraph.of(incidence(all), minLength, true);
      List<String[]> pairs = all.stream().filter(pair -> pair[0].length() >= minLength).toList();
      IntLists members = graph.peptidesOfNodes();
      assertEquals(
          groups(pairs, 0),
          IntStream.range(0, members.count())
              .mapToObj(
                  node ->
                      members.stream(node)
                          .mapToObj(graph.peptides()::name)
                          .collect(Collectors.toSet()))
              .collect(Collectors.toSet()));
      assertEquals(
          groups(pairs, 1),
          IntStream.range(0, graph.structure().proteinNodes())
              .mapToObj(node -> Set.copyOf(graph.accessions(node)))
              .collect(Collectors.toSet()));
      Graph<String, DefaultEdge> plain = new SimpleGraph<>(DefaultEdge.class);
      pairs.forEach(pair -> Graphs.addEdgeWithVertices(plain, pair[0], pair[1]));
      assertEquals(
          new ConnectivityInspector<>(plain).connectedSets().size(),
          new Components(graph.structure()).count());
    }
  }

  @Test
  public void theOrderOfTheInputDoesNotMatter() {
    Random random = new Random(4);
    for (int round = 0; round < 200; round++) {
      List<String[]> pairs = randomPairs(random);
      Incidence before = incidence(pairs);
      Collections.shuffle(pairs, random);
      Incidence after = incidence(pairs);
      boolean collapse = random.nextBoolean();
      assertEquals(
          describe(PeptideGraph.of(before, 0, collapse)),
          describe(PeptideGraph.of(after, 0, collapse)));
      assertEquals(
          describe(PeptideGraph.of(before.withOneSetPerPeptide(), 0, collapse)),
          describe(PeptideGraph.of(after.withOneSetPerPeptide(), 0, collapse)));
    }
  }

  @Test
  public void collapsingIsSwitchedPerSide() {
    Incidence square =
        incidence(List.of(new String[][] {{"a", "A"}, {"a", "B"}, {"b", "A"}, {"b", "B"}}));
    assertEquals(List.of("[a, b][A;B]0"), describe(PeptideGraph.of(square, 0, true)));
    assertEquals(List.of("[a, b][A, B]0"), describe(PeptideGraph.of(square, 0, false)));
    assertEquals(
        List.of("[a][A;B]0", "[b][A;B]0"),
        describe(PeptideGraph.of(square.withOneSetPerPeptide(), 0, true)));
  }
}

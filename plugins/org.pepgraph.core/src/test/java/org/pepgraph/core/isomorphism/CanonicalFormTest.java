package org.pepgraph.core.isomorphism;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.Test;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;

public class CanonicalFormTest {
  private final Random random = new Random(11);

  private static CanonicalForm form(BipartiteGraph graph) {
    return CanonicalForm.of(graph, Monitor.warningsTo(warning -> {}));
  }

  private static CanonicalForm form(int proteins, int[]... peptides) {
    return form(Shapes.of(proteins, Arrays.stream(peptides)));
  }

  private void assertIndependentOfNumbering(BipartiteGraph graph, int times) {
    CanonicalForm form = form(graph);
    assertEquals(graph.edges(), form.edges());
    for (int i = 0; i < times; i++) {
      assertEquals(form, form(Shapes.shuffled(graph, random)));
    }
  }

  /** Protein nodes are 0, 1, ... and peptide nodes -1, -2, ... */
  private static Graph<Integer, DefaultEdge> copy(BipartiteGraph graph) {
    Graph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(-graph.peptideNodes(), graph.proteinNodes()).forEach(copy::addVertex);
    for (int peptide = 0; peptide < graph.peptideNodes(); peptide++) {
      for (int protein : graph.proteinsOfPeptide().toArray(peptide)) {
        copy.addEdge(protein, ~peptide);
      }
    }
    return copy;
  }

  private static boolean vf2(BipartiteGraph a, BipartiteGraph b) {
    Comparator<Integer> byType = Comparator.comparing(vertex -> vertex < 0);
    return new VF2GraphIsomorphismInspector<>(copy(a), copy(b), byType, null).isomorphismExists();
  }

  @Test
  public void formsAreEqualExactlyWhereVf2FindsAnIsomorphism() {
    int isomorphic = 0;
    for (int round = 0; round < 1500; round++) {
      int size = 2 + random.nextInt(5);
      int degree = 2 + random.nextInt(2);
      Supplier<BipartiteGraph> next =
          round % 2 == 0
              ? () -> Shapes.nearlyRegular(size, degree, random)
              : () -> Shapes.of(degree + 1, size, i -> random.ints(2, 0, degree + 1).toArray());
      BipartiteGraph a = next.get();
      BipartiteGraph b = next.get();
      boolean expected = vf2(a, b);
      isomorphic += expected ? 1 : 0;
      assertEquals("round " + round, expected, form(a).equals(form(b)));
      assertTrue(vf2(a, form(a).graph()));
    }
    assertTrue("Both answers must be common: " + isomorphic, isomorphic > 150 && isomorphic < 1350);
  }

  @Test
  public void numberingDoesNotMatterWhereRefinementTellsLittle() {
    for (int round = 0; round < 300; round++) {
      List<BipartiteGraph> parts = new ArrayList<>();
      for (int part = random.nextInt(4); part >= 0; part--) {
        int size = 5 + random.nextInt(12);
        int step = 2 + random.nextInt(size - 2);
        parts.add(
            random.nextBoolean()
                ? Shapes.nearlyRegular(size, 2 + random.nextInt(2), random)
                : Shapes.of(size, size, i -> new int[] {i, (i + 1) % size, (i + step) % size}));
      }
      assertIndependentOfNumbering(parts.get(0), 2);
      assertIndependentOfNumbering(Shapes.joined(parts), 2);
    }
  }

  @Test
  public void numberingDoesNotMatterInHighlySymmetricGraphs() {
    for (BipartiteGraph graph :
        List.of(
            Shapes.plane(3),
            Shapes.plane(5),
            Shapes.plane(7),
            Shapes.hypercube(7),
            Shapes.allPairs(9),
            Shapes.spiders(5, 3),
            Shapes.ring(3))) {
      assertIndependentOfNumbering(graph, 5);
    }
  }

  @Test
  public void copesWithThousandsOfInterchangeableArms() {
    assertIndependentOfNumbering(Shapes.spiders(1, 20_000), 1);
    assertIndependentOfNumbering(Shapes.spiders(4, 3000), 1);
    assertIndependentOfNumbering(Shapes.binaryTree(16_383), 1);
    assertIndependentOfNumbering(Shapes.allPairs(200), 1);
  }

  @Test
  public void copesWithAMillionEdges() {
    assertIndependentOfNumbering(Shapes.crown(1001), 1);
    assertIndependentOfNumbering(Shapes.path(500_000), 1);
    assertIndependentOfNumbering(Shapes.ring(500_000), 1);
  }

  @Test
  public void refusesAGraphPastTheLimitOnWork() {
    BipartiteGraph plane = Shapes.plane(7);
    Effort little = new Effort(plane, 20_000, Monitor.warningsTo(warning -> {}));
    String message =
        assertThrows(InputException.class, () -> CanonicalNumbering.of(plane, little)).getMessage();
    assertTrue(
        message, message.startsWith("A graph of 49 protein nodes, 56 peptide nodes and 392 edges"));
  }

  @Test
  public void namesTheFourShapesAndKeepsNodeTypes() {
    assertEquals(Optional.of("single"), form(1, new int[] {0}).name());
    assertEquals(Optional.of("N"), form(2, new int[] {0, 1}, new int[] {1}).name());
    assertEquals(Optional.of("M"), form(2, new int[] {1}, new int[] {0}, new int[] {0, 1}).name());
    assertEquals(Optional.of("W"), form(3, new int[] {0, 2}, new int[] {0, 1}).name());
    assertEquals(Optional.empty(), form(Shapes.ring(3)).name());
  }

  /** Users store ids and join on them. These values may never change. */
  @Test
  public void idsStayTheSame() {
    assertEquals("G1.1.1-cbbc48750debb853", form(1, new int[] {0}).id());
    assertEquals(
        "G2.3.4-a28fded331cc663b", form(2, new int[] {1}, new int[] {0}, new int[] {0, 1}).id());
    List<BipartiteGraph> graphs =
        new ArrayList<>(
            List.of(
                Shapes.plane(5),
                Shapes.hypercube(4),
                Shapes.allPairs(6),
                Shapes.spiders(3, 4),
                Shapes.crown(5)));
    for (int size = 3; size < 60; size++) {
      graphs.add(Shapes.nearlyRegular(size, 3, random));
      graphs.add(
          Shapes.joined(List.of(Shapes.ring(size), Shapes.ring(7), Shapes.binaryTree(size))));
    }
    String ids = graphs.stream().map(graph -> form(graph).id()).collect(Collectors.joining());
    assertEquals(936735554, ids.hashCode());
  }
}

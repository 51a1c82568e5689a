package org.pepgraph.core.inference;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Test;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.inference.ProteinGroup.Cover;
import org.pepgraph.core.monitor.Monitor;

/** Parsimony on graphs written as protein=peptides, with a letter for each peptide. */
public class InferenceTest {
  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor = Monitor.warningsTo(warnings::add);

  private static Incidence graph(String text, Random order) {
    List<String[]> edges = new ArrayList<>();
    for (String protein : text.split(" ")) {
      String[] parts = protein.split("=");
      parts[1].chars().forEach(peptide -> edges.add(new String[] {"" + (char) peptide, parts[0]}));
    }
    Collections.shuffle(edges, order);
    IncidenceBuilder builder = new IncidenceBuilder();
    edges.forEach(edge -> builder.add(edge[0], 1, List.of(edge[1])));
    return builder.build();
  }

  /** The groups, which must be the same for many orders of the rows. */
  private String groups(String text, Parsimony parsimony, long workLimit) {
    Set<String> results = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      results.add(
          Inference.groups(graph(text, new Random(seed)), parsimony, workLimit, monitor).stream()
              .map(group -> group.label() + "=" + String.join("", group.peptides()))
              .collect(Collectors.joining(" ")));
    }
    assertEquals(results.toString(), 1, results.size());
    return results.iterator().next();
  }

  @Test
  public void theRazorGoesToMoreUniquePeptidesInEveryRowOrder() {
    assertEquals("G0=ABY G1=CDEX G2=F", groups("G0=ABXY G1=CDEX G2=FY", Parsimony.STRICT, 0));
  }

  @Test
  public void aFullTieGoesToTheFirstAccession() {
    assertEquals("P1=ax P2=b", groups("P2=bx P1=ax", Parsimony.STRICT, 0));
  }

  @Test
  public void theThreeWaysDiffer() {
    String text = "B=abcd A=ab E=abcd C=de D=ce";
    assertEquals("B;E=abcd C;D=e", groups(text, Parsimony.STRICT, 0));
    assertEquals("B;E;A=abcd C=de", groups(text, Parsimony.SOFT, 0));
    assertEquals("A=ab B=abcd C=de D=ce E=abcd", groups(text, Parsimony.NONE, 0));
  }

  @Test
  public void aSoftLeaderIsNeverWithinAProteinThatTiesWithIt() {
    assertEquals("A=abc C;B=cd", groups("A=abc B=d C=cd", Parsimony.SOFT, 0));
  }

  @Test
  public void anIsoformIsNotErasedWithItsCanonicalAccession() {
    assertEquals("P1=abc P1-2=ad", groups("P1=abc P1-2=ad", Parsimony.SOFT, 0));
  }

  @Test
  public void countsThePeptidesThatNoOutsiderHas() {
    List<ProteinGroup> groups =
        Inference.groups(graph("B=abcd A=a C=de", new Random(1)), Parsimony.SOFT, false, monitor);
    assertEquals(List.of(3, 1), groups.stream().map(ProteinGroup::uniquePeptides).toList());
  }

  @Test
  public void theExactCoverDropsAGreedyLeaderThatIsNotNeeded() {
    String text = "A=abc B=def G=bcde";
    assertEquals("A=a B=f G=bcde", groups(text, Parsimony.STRICT, 0));
    assertEquals("A=abc B=def", groups(text, Parsimony.STRICT, MinimumCover.WORK_LIMIT));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void atTheWorkLimitTheGreedyGroupsStandAndSaySo() {
    String text = "A=abc B=def G=bcde";
    assertEquals("A=a B=f G=bcde", groups(text, Parsimony.STRICT, 1));
    assertEquals(
        Cover.WORK_LIMIT,
        Inference.groups(graph(text, new Random(1)), Parsimony.STRICT, 1, monitor).get(0).cover());
    assertTrue(
        warnings.get(0), warnings.get(0).contains("keep the greedy groups: 1 (component 1)"));
  }

  @Test
  public void theExactCoverIsAsSmallAsTheBestOfAllSubsets() {
    Random random = new Random(7);
    for (int trial = 0; trial < 300; trial++) {
      int[] masks = new int[3 + random.nextInt(9)];
      IncidenceBuilder builder = new IncidenceBuilder();
      for (int peptide = 0; peptide < 18; peptide++) {
        for (int edge = 2 + random.nextInt(2); edge > 0; edge--) {
          int protein = random.nextInt(masks.length);
          masks[protein] |= 1 << peptide;
          builder.add("p" + peptide, 1, List.of("P" + protein));
        }
      }
      int fewest = masks.length;
      for (int subset = 0; subset < 1 << masks.length; subset++) {
        int covered = 0;
        for (int protein = 0; protein < masks.length; protein++) {
          covered |= (subset >> protein & 1) * masks[protein];
        }
        fewest = covered == (1 << 18) - 1 ? Math.min(fewest, Integer.bitCount(subset)) : fewest;
      }
      List<ProteinGroup> groups =
          Inference.groups(builder.build(), Parsimony.STRICT, true, monitor);
      assertEquals(fewest, groups.size());
      assertEquals(18, groups.stream().mapToInt(group -> group.peptides().size()).sum());
      assertTrue(groups.stream().allMatch(group -> group.cover() == Cover.MINIMUM));
    }
  }

  @Test
  public void aHardComponentEndsAtTheUsualWorkLimit() {
    Random random = new Random(1);
    IncidenceBuilder builder = new IncidenceBuilder();
    for (int peptide = 0; peptide < 3000; peptide++) {
      builder.add(
          "p" + peptide, 1, random.ints(4, 0, 600).mapToObj(protein -> "P" + protein).toList());
    }
    assertEquals(
        Cover.WORK_LIMIT,
        Inference.groups(builder.build(), Parsimony.SOFT, true, monitor).get(0).cover());
  }
}

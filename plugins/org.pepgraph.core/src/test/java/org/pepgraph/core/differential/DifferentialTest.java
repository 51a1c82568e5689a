package org.pepgraph.core.differential;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.mixture.Interval;

public class DifferentialTest {
  private static final String THREE_EACH = "A A A B B B";

  private static List<Change> changes(Differential result, String prefix, int comparison) {
    return result.proteins().stream()
        .filter(one -> one.node().label().startsWith(prefix))
        .map(one -> one.changes().get(comparison))
        .toList();
  }

  private static double median(Differential result, String prefix) {
    return Observed.median(
        changes(result, prefix, 0).stream().mapToDouble(Change::log2Ratio).toArray());
  }

  private static double share(List<Change> changes, Predicate<Change> test) {
    return (double) changes.stream().filter(test).count() / changes.size();
  }

  private static void assertWarned(Simulation data, String text) {
    assertTrue(
        data.warnings.toString(),
        data.warnings.stream().anyMatch(warning -> warning.contains(text)));
  }

  private static Differential assertRecovers(Simulation data) {
    Differential result =
        data.proteins("same", 400, 0).proteins("up", 50, 2).proteins("down", 50, -2).analysed();
    Map.of("same", 0, "up", 2, "down", -2)
        .forEach(
            (prefix, truth) -> {
              List<Change> measured =
                  changes(result, prefix, 0).stream()
                      .filter(one -> Double.isFinite(one.log2Ratio()))
                      .toList();
              double coverage = share(measured, one -> one.interval().contains(truth));
              assertEquals(prefix, truth, median(result, prefix), 0.2);
              assertTrue(
                  prefix + " " + coverage, coverage > 0.92 && (truth != 0 || coverage < 0.99));
              assertEquals(
                  prefix,
                  truth == 0 ? 0 : 1,
                  share(measured, Change::significant),
                  truth == 0 ? 0.02 : 0.25);
            });
    return result;
  }

  @Test
  public void itRecoversChangesInEveryKindOfDesign() {
    assertRecovers(new Simulation(1, THREE_EACH));
    assertRecovers(new Simulation(2, "A1 A1 A1 B1 A2 B2 B2 B2", Factor.BATCH));
    assertRecovers(new Simulation(3, "P1 A1 A1 A1 P2 B2 B2 B2", Factor.PLEX));
    assertRecovers(
        new Simulation(
            4, "A11 A12 A13 B14 B15 B16 A21 A22 A23 B24 B25 B26", Factor.PLEX, Factor.REPLICATE));
    Differential paired =
        assertRecovers(
            new Simulation(5, "A11 A22 A13 A24 B21 B22 B13 B14", Factor.BATCH, Factor.PAIR));
    assertEquals("paired", paired.comparisons().get(0).design());
  }

  @Test
  public void aThirdOfTheProteinsRisingDoesNotMoveTheRestButIsWarnedOf() {
    Simulation data =
        new Simulation(1, THREE_EACH).spread(0.1).proteins("same", 400, 0).proteins("up", 200, 1);
    assertTrue(median(data.analysed(Set.of(), Centring.MEDIAN), "same") < -0.1);
    assertEquals(0, median(data.analysed(), "same"), 0.03);
    assertWarned(data, "moves one way");
  }

  @Test
  public void contaminantsTakeNoPartInTheCentre() {
    Simulation data = new Simulation(1, THREE_EACH).proteins("keratin", 300, 2);
    Set<String> contaminants =
        data.peptides.stream().map(PeptideValues::peptide).collect(Collectors.toSet());
    Differential result = data.proteins("same", 100, 0).analysed(contaminants, Centring.UNCHANGED);
    assertEquals(0, median(result, "same"), 0.1);
    result
        .proteins()
        .forEach(
            one ->
                assertEquals(one.node().label().startsWith("keratin"), one.node().contaminant()));
  }

  @Test
  public void eachKindOfEvidenceGivesItsAnswer() {
    Simulation data = new Simulation(1, THREE_EACH).spread(0.05).proteins("same", 300, 0);
    data.measure(6, data.amounts(24, -20), "gone");
    double[] partner = data.amounts(24, 0);
    double[] hidden = data.amounts(24, 3);
    data.measure(6, partner, "partner");
    data.measure(
        6,
        IntStream.range(0, 6)
            .mapToDouble(s -> Observed.log2(Math.pow(2, partner[s]) + Math.pow(2, hidden[s])))
            .toArray(),
        "hidden",
        "partner");
    data.measure(2, data.amounts(24, -20), "apart");
    data.measure(2, data.amounts(4, 20), "apart");
    Differential result = data.analysed();
    Function<String, String> answer =
        name -> {
          Change change = changes(result, name, 0).get(0);
          return change.evidence() + " " + change.call() + " " + change.note();
        };
    assertEquals("DETECTION DOWN no value in B", answer.apply("gone"));
    assertEquals(Double.NEGATIVE_INFINITY, median(result, "gone"), 0);
    assertEquals("UNIQUE_PEPTIDES UNDECIDED ", answer.apply("partner"));
    assertEquals("SHARED_PEPTIDES UP open above", answer.apply("hidden"));
    assertEquals("NONE UNDECIDED no peptide links the conditions", answer.apply("apart"));
    assertEquals(Double.NaN, median(result, "apart"), 0);
  }

  @Test
  public void aConfoundedDesignGetsNoRatios() {
    Simulation data = new Simulation(1, "A1 A1 A1 B2 B2 B2", Factor.BATCH).proteins("same", 50, 0);
    changes(data.analysed(), "same", 0)
        .forEach(change -> assertEquals(Change.none("confounded with the batch"), change));
    assertWarned(data, "The design is confounded");
  }

  @Test
  public void technicalReplicatesAloneAreUnreplicated() {
    Simulation data =
        new Simulation(1, "A1 A1 A1 B2 B2 B2", Factor.REPLICATE)
            .proteins("same", 100, 0)
            .proteins("up", 10, 3);
    Differential result = data.analysed();
    assertEquals(3, median(result, "up"), 0.4);
    assertEquals(0, result.comparisons().get(0).count(change -> !Double.isNaN(change.p())));
    assertWarned(data, "The design is unreplicated");
    assertWarned(data, "averaged as technical replicates");
  }

  @Test
  public void conditionsWithoutACommonSubjectAreComparedUnpaired() {
    Differential result =
        new Simulation(1, "A1 A2 A3 B1 B2 B3 C4 C5 C6", Factor.PAIR)
            .proteins("same", 300, 0)
            .analysed();
    assertEquals(
        List.of("paired", "unpaired", "unpaired"),
        result.comparisons().stream().map(Differential.Summary::design).toList());
    assertTrue(share(changes(result, "same", 1), change -> change.interval().contains(0)) > 0.92);
  }

  @Test
  public void ratiosAddUpAndDoNotDependOnTheOrderOfThePeptides() {
    Simulation data =
        new Simulation(1, "A A B B C C").proteins("same", 100, 0).proteins("up", 20, 1);
    Differential result = data.analysed();
    for (Differential.Protein protein : result.proteins()) {
      double[] ratios = protein.changes().stream().mapToDouble(Change::log2Ratio).toArray();
      if (Arrays.stream(ratios).allMatch(Double::isFinite)) {
        assertEquals(ratios[1], ratios[0] + ratios[2], 1e-9);
      }
    }
    Collections.shuffle(data.peptides, new Random(1));
    assertEquals(result.comparisons(), data.analysed().comparisons());
  }

  @Test
  public void anErrorThatGrowsWithTheRatioWidensAnIntervalButNeverOverZero() {
    Interval wide = Answers.widened(4, new Interval(3.9, Double.POSITIVE_INFINITY), 2);
    // At its end x, (4 - x)^2 is 0.1^2 + (2 * 0.1 * x)^2.
    assertEquals(0.01 + Math.pow(0.2 * wide.lower(), 2), Math.pow(4 - wide.lower(), 2), 1e-9);
    assertEquals(Double.POSITIVE_INFINITY, wide.upper(), 0);
    assertEquals(0, Answers.widened(1, new Interval(0, 2), 2).lower(), 1e-12);
  }
}

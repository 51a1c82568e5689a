package org.pepgraph.core.peptides;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.pepgraph.core.input.NaturalOrder;
import org.pepgraph.core.monitor.Monitor;

/** Merging rows into peptides. */
public class PeptideCollectorTest {
  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor = Monitor.warningsTo(warnings::add);

  private static PeptideCollector collector(boolean separateForms) {
    return new PeptideCollector(separateForms, accession -> accession.startsWith("rev_"));
  }

  @Test
  public void sumsAreCorrectlyRoundedInAnyOrder() {
    Random random = new Random(3);
    List<Double> values = new ArrayList<>();
    random.doubles(500).forEach(x -> values.add(Math.pow(10, 10 * x)));
    double exact = values.stream().map(BigDecimal::new).reduce(BigDecimal::add).get().doubleValue();
    for (int round = 0; round < 20; round++) {
      Collections.shuffle(values, random);
      PeptideCollector collector = collector(false);
      for (double value : values) {
        collector
            .add("AK", List.of("AK"), List.of(), false, false)
            .addIntensity(collector.sample("s"), value);
      }
      assertEquals(exact, collector.finish(monitor).peptides().get(0).intensities()[0], 0);
    }
  }

  @Test
  public void formsAreSummedUnlessKeptSeparate() {
    for (boolean separate : new boolean[] {false, true}) {
      PeptideCollector collector = collector(separate);
      int late = collector.sample("run10");
      collector.add("MK", List.of("MK"), List.of("B"), false, false).addIntensity(late, 1);
      collector.add("MK", List.of("M(ox)K"), List.of("A"), false, true).addIntensity(late, 2);
      collector
          .add("MK", List.of("MK"), List.of(), false, false)
          .addIntensity(collector.sample("run9"), 0);
      MeasuredPeptides result = collector.finish(NaturalOrder::compare, monitor);
      MeasuredPeptide first = result.peptides().get(0);
      assertEquals(List.of("run9", "run10"), result.samples());
      assertEquals(separate ? 2 : 1, result.peptides().size());
      assertEquals(separate ? List.of("M(ox)K") : List.of("M(ox)K", "MK"), first.modifiedForms());
      assertEquals(separate ? List.of("A") : List.of("A", "B"), first.proteins());
      assertArrayEquals(new double[] {Double.NaN, separate ? 2 : 3}, first.intensities(), 0);
      assertTrue(first.contaminant());
    }
  }

  @Test
  public void aTargetPeptideKeepsOnlyThoseDecoyProteinsThatCanBeToldByName() {
    PeptideCollector collector = collector(false);
    collector.add("AK", List.of("AK"), List.of("rev_B", "Rnd1"), true, false);
    collector.add("AK", List.of("AK"), List.of("A"), false, false);
    MeasuredPeptide peptide = collector.finish(monitor).peptides().get(0);
    assertFalse(peptide.decoy());
    assertEquals(List.of("A", "rev_B"), peptide.proteins());
    assertTrue(warnings.get(0).endsWith(": 1 ('Rnd1')."));
  }
}

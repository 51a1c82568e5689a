package org.pepgraph.core.quant.mixture;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Call;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Presence;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Ratio;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Treatment;

/** Made-up components in two conditions of two samples. Each letter is a protein. */
public class MixtureTest {
  private static final Contrast CONTRAST =
      new Contrast("B_vs_A", new int[] {0, 1}, new int[] {2, 3});

  private final List<String> warnings = new ArrayList<>();
  private final List<PeptideValues> peptides = new ArrayList<>();
  private final Random random = new Random(1);

  /** Four peptides with this log2 ratio, and with noise that cancels within each condition. */
  private void node(String proteins, double ratio) {
    for (int i = 0; i < 4; i++) {
      double level = 20 + random.nextGaussian();
      double a = 0.05 * random.nextGaussian();
      double b = 0.05 * random.nextGaussian();
      peptide(proteins, level + a, level - a, level + ratio + b, level + ratio - b);
    }
  }

  private void peptide(String proteins, double... values) {
    peptides.add(new PeptideValues("p" + peptides.size(), List.of(proteins.split("")), values));
  }

  private static Mixture.Options options(int limit) {
    return new Mixture.Options(
        List.of(CONTRAST.first(), CONTRAST.second()), List.of(CONTRAST), 0.95, limit);
  }

  private ProteinEstimate estimate(String label, int limit) {
    return Mixture.quantify(peptides, options(limit), Monitor.warningsTo(warnings::add)).stream()
        .filter(protein -> protein.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private Ratio ratio(String label) {
    return estimate(label, 60).ratios().get(0);
  }

  @Test
  public void inAnNShapeTheSharedRatioIsALowerLimitAndTheUpperSideIsOpen() {
    node("A", 0);
    node("AB", 1.5);
    node("C", 0);
    Ratio hidden = ratio("B");
    assertEquals(1.5, hidden.bounds().limits().lower(), 1e-9);
    assertEquals(POSITIVE_INFINITY, hidden.bounds().limits().upper(), 0);
    assertTrue(hidden.bounds().beyondNoise());
    assertEquals(POSITIVE_INFINITY, hidden.interval().upper(), 0);
    assertEquals(1.6, hidden.interval().lower(), 0.3);
    assertTrue(hidden.log2Ratio() > 1.5);
    assertEquals(Call.UP, hidden.call(0.5));
    assertFalse(hidden.uniqueSupport());
    assertEquals(Presence.SHARED_PEPTIDES, estimate("B", 60).presence());
    assertEquals(0, ratio("A").log2Ratio(), 0.05);
    assertTrue(ratio("A").uniqueSupport());
  }

  @Test
  public void aProteinThatMayBeAbsentHasNoBoundedRatio() {
    node("A", 2);
    node("AB", 2);
    node("C", 0);
    assertEquals(Presence.NOT_SHOWN, estimate("B", 60).presence());
    assertEquals(Interval.OPEN, ratio("B").interval());
    assertEquals(Call.UNDECIDED, ratio("B").call(0.5));
    assertFalse(ratio("B").bounds().beyondNoise());
    assertEquals(Call.UP, ratio("A").call(0.5));
  }

  @Test
  public void partnersOnBothSidesBoundAProteinOnBoth() {
    node("A", -2);
    node("AB", -0.5);
    node("BC", 0.75);
    node("C", 2);
    Interval limits = ratio("B").bounds().limits();
    assertEquals(-0.5, limits.lower(), 1e-9);
    assertEquals(0.75, limits.upper(), 1e-9);
    assertTrue(limits.contains(ratio("B").log2Ratio()));
    assertTrue(ratio("B").interval().lower() > -1 && ratio("B").interval().upper() < 1.25);
  }

  @Test
  public void aMeasuredSumOfPartnersServesAsOnePartner() {
    node("A", 3);
    node("AB", 1);
    node("ABC", -1);
    assertEquals(-1, ratio("C").bounds().limits().upper(), 1e-9);
  }

  @Test
  public void aLonePeptideGetsAResultWithTheAssumedNoiseAndAWarning() {
    peptide("AB", 20, 20.1, 23, NaN);
    ProteinEstimate lone = estimate("A;B", 60);
    assertTrue(Double.isNaN(lone.profile()[3]));
    assertEquals(2.95, lone.ratios().get(0).log2Ratio(), 0.4);
    assertTrue(lone.ratios().get(0).interval().contains(2.4));
    assertTrue(
        warnings.toString(), warnings.get(0).contains("assume a standard deviation of 0.25"));
  }

  @Test
  public void aConditionWithoutPeptidesGivesNoRatio() {
    peptide("A", 20, 20.1, NaN, NaN);
    assertTrue(Double.isNaN(ratio("A").log2Ratio()));
    assertEquals(Interval.OPEN, ratio("A").interval());
  }

  @Test
  public void dataWithoutNoiseGiveExactRatios() {
    for (int i = 0; i < 8; i++) {
      peptide("A", 20, 20, 21, 21);
      peptide("B", 20, 20, 20, 20);
      peptide("AB", 21, 21, 20 + Observed.log2(3), 20 + Observed.log2(3));
    }
    assertEquals(1, ratio("A").log2Ratio(), 1e-3);
    assertEquals(0, ratio("B").log2Ratio(), 1e-3);
  }

  @Test
  public void replicatesThatDisagreeWidenTheIntervalHoweverWellThePeptidesAgree() {
    node("B", 0);
    for (int i = 0; i < 8; i++) {
      peptide("A", 20 + i, 22 + i, 21 + i, 23 + i);
    }
    assertEquals(1, ratio("A").log2Ratio(), 0.05);
    assertTrue(ratio("A").interval().contains(0));
  }

  @Test
  public void aComponentAboveTheLimitIsFittedProteinByProteinAndSaysSo() {
    node("A", 1);
    node("AB", 2);
    node("C", 0);
    ProteinEstimate hidden = estimate("B", 1);
    assertEquals(Treatment.SEPARATE, hidden.treatment());
    assertEquals(2, hidden.ratios().get(0).log2Ratio(), 0.05);
    assertEquals(Interval.OPEN, hidden.ratios().get(0).interval());
    assertEquals(2, hidden.ratios().get(0).bounds().limits().lower(), 1e-9);
    assertTrue(warnings.toString(), warnings.get(0).endsWith("least shared peptides: 2 (A, B)."));
    assertEquals(Call.UP, estimate("A", 1).ratios().get(0).call(0.5));
    assertEquals(Treatment.JOINT, estimate("C", 1).treatment());
  }

  @Test
  public void neitherThreadsNorRowOrderChangeABit()
      throws InterruptedException, ExecutionException {
    Simulation data = new Simulation(3, 2, 5, 0.3, false);
    Set<List<String>> results = new HashSet<>();
    for (int threads : new int[] {1, 4}) {
      Collections.shuffle(data.peptides, random);
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(
          pool
              .submit(
                  () ->
                      Mixture.quantify(data.peptides, data.options(), Monitor.warningsTo(w -> {})))
              .get()
              .stream()
              .map(
                  protein ->
                      protein.label() + Arrays.toString(protein.profile()) + protein.ratios())
              .toList());
      pool.shutdown();
    }
    assertEquals(1, results.size());
  }
}

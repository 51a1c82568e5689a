package org.pepgraph.core.differential;

import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.Test;
import org.pepgraph.core.conditions.Factor;

/** Where nothing changes, few experiments may have a significant protein. It prints the shares. */
public class NoChangeTest {
  private static final int EXPERIMENTS = Integer.getInteger("experiments", 40);

  private static void assertFewCalls(double spread, String samples, Factor... factors) {
    long alarms =
        IntStream.range(0, EXPERIMENTS)
            .mapToObj(
                seed ->
                    new Simulation(seed, samples, factors)
                        .spread(spread)
                        .proteins("P", 300, 0)
                        .analysed())
            .filter(result -> result.comparisons().get(0).significant() > 0)
            .count();
    System.out.printf(
        Locale.ROOT,
        "%s %s, spread %.2f: calls in %d of %d experiments%n",
        samples,
        List.of(factors),
        spread,
        alarms,
        EXPERIMENTS);
    // A true rate of 5% exceeds this in one of a hundred series.
    assertTrue(
        alarms + " of " + EXPERIMENTS,
        alarms
            <= new BinomialDistribution(null, EXPERIMENTS, 0.05)
                .inverseCumulativeProbability(0.99));
  }

  @Test
  public void withReplicatesThatHardlyDiffer() {
    assertFewCalls(0.03, "A A A B B B");
  }

  @Test
  public void withReplicatesThatDifferMuch() {
    assertFewCalls(0.6, "A A A A B B B B");
  }

  @Test
  public void withPairs() {
    assertFewCalls(0.25, "A1 A2 A3 A4 B1 B2 B3 B4", Factor.PAIR);
  }

  @Test
  public void withUnevenBatches() {
    assertFewCalls(0.25, "A1 A1 A1 B1 A2 B2 B2 B2", Factor.BATCH);
  }

  @Test
  public void withTechnicalReplicates() {
    assertFewCalls(0.25, "A1 A1 A2 A2 A3 A3 B1 B1 B2 B2 B3 B3", Factor.REPLICATE);
  }

  @Test
  public void withPlexesThatOnlyAPoolLinks() {
    assertFewCalls(0.25, "P1 A1 A1 A1 P2 B2 B2 B2", Factor.PLEX);
  }
}

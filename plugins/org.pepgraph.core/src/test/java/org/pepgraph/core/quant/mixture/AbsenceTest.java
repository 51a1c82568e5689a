package org.pepgraph.core.quant.mixture;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;

/**
 * Pairs of proteins that share peptides, in three pools: A alone, B alone, and both. A has unique
 * peptides and B has none, so only the absence of those shows that the second pool holds B.
 */
public class AbsenceTest {
  private static final int PAIRS = 100;
  private static final int REPLICATES = 3;
  private static final int SAMPLES = 3 * REPLICATES;

  private final Random random = new Random(1);
  private final List<PeptideValues> rows = new ArrayList<>();

  private void measure(int peptides, IntToDoubleFunction amountInPool, String... proteins) {
    for (int i = 0; i < peptides; i++) {
      double response = 1.5 * random.nextGaussian();
      double[] values = new double[SAMPLES];
      for (int s = 0; s < SAMPLES; s++) {
        double value =
            Observed.log2(amountInPool.applyAsDouble(s / REPLICATES))
                + response
                + 0.25 * random.nextGaussian();
        values[s] =
            random.nextDouble() < 0.03 + 1 / (1 + Math.exp(1.5 * (value - 18)))
                ? Double.NaN
                : value;
      }
      if (Observed.count(values) > 1) {
        rows.add(new PeptideValues("" + rows.size(), List.of(proteins), values));
      }
    }
  }

  /** The error of B's share in the first two pools, which is 0 in the first and 1 in the second. */
  private double error(boolean absenceCounts) {
    List<int[]> pools =
        IntStream.range(0, 3)
            .mapToObj(pool -> IntStream.range(pool * REPLICATES, (pool + 1) * REPLICATES).toArray())
            .toList();
    Contrast contrast = new Contrast("B_vs_A", pools.get(0), pools.get(1));
    double[] errors =
        Mixture.quantify(
                rows,
                new Mixture.Options(pools, List.of(contrast), 0.95, 60, absenceCounts),
                label -> label.startsWith("B"),
                Monitor.warningsTo(warning -> {}))
            .stream()
            .mapToDouble(one -> 1 / (1 + Math.pow(2, one.ratios().get(0).log2Ratio())))
            .toArray();
    return Math.sqrt(Observed.mean(Arrays.stream(errors).map(error -> error * error).toArray()));
  }

  @Test
  public void aPartnersAbsenceTellsWhoseTheSharedPeptidesAre() {
    for (int pair = 0; pair < PAIRS; pair++) {
      double a = Math.pow(2, 22 + random.nextGaussian());
      double b = a * Math.pow(2, random.nextGaussian());
      double other = Math.pow(2, 20 + 2 * random.nextGaussian());
      measure(1 + random.nextInt(4), pool -> pool == 1 ? 0 : a, "A" + pair);
      measure(
          1 + random.nextInt(4),
          pool -> (pool == 1 ? 0 : a) + (pool == 0 ? 0 : b),
          "A" + pair,
          "B" + pair);
      measure(5, pool -> other, "C" + pair);
    }
    double without = error(false);
    double with = error(true);
    System.out.printf(
        Locale.ROOT, "Error of the shares: %.2f with absence, %.2f without%n", with, without);
    assertTrue(with + " against " + without, with < 0.5 * without);
  }
}

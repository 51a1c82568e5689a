package org.pepgraph.core.quant.mixture;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.PeptideValues;

/** Errors that the noise of single values does not show must still be inside the intervals. */
public class WideningTest {
  private static final int REPLICATES = 4;

  /** The share of 300 unchanged proteins whose interval holds 0. */
  private static double coverage(int peptides, double ofReplicates, double sharedByReplicates) {
    Random random = new Random(1);
    List<PeptideValues> rows = new ArrayList<>();
    for (int protein = 0; protein < 300; protein++) {
      double[] amounts =
          DoubleStream.generate(() -> 20 + ofReplicates * random.nextGaussian())
              .limit(2 * REPLICATES)
              .toArray();
      for (int i = 0; i < peptides; i++) {
        double bias = sharedByReplicates * random.nextGaussian();
        double[] values = new double[amounts.length];
        Arrays.setAll(
            values, s -> amounts[s] + (s < REPLICATES ? 0 : bias) + 0.05 * random.nextGaussian());
        rows.add(new PeptideValues(protein + " " + i, List.of("P" + protein), values));
      }
    }
    Contrast contrast =
        new Contrast(
            "B_vs_A",
            IntStream.range(0, REPLICATES).toArray(),
            IntStream.range(REPLICATES, 2 * REPLICATES).toArray());
    Mixture.Options options =
        new Mixture.Options(
            List.of(contrast.first(), contrast.second()), List.of(contrast), 0.95, 60);
    return Mixture.quantify(rows, options, Monitor.warningsTo(warning -> {})).stream()
            .filter(one -> one.ratios().get(0).interval().contains(0))
            .count()
        / 300.0;
  }

  @Test
  public void intervalsHoldTheSpreadOfAProteinBetweenReplicates() {
    double coverage = coverage(4, 0.5, 0);
    assertTrue("" + coverage, coverage > 0.92);
  }

  @Test
  public void intervalsHoldTheErrorsThatAPeptideHasInAllReplicates() {
    double coverage = coverage(8, 0, 0.1);
    assertTrue("" + coverage, coverage > 0.92);
  }
}

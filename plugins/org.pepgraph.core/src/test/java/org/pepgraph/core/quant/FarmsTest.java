package org.pepgraph.core.quant;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** The factor analysis, against VIQoR's own function and on made-up groups. */
public class FarmsTest {
  private static final Farms.Prior ORIGINAL = new Farms.Prior(Farms.Variant.ORIGINAL, 0.1, 0.1);
  private static final double[][] GROUP = {
    {-1.4, -0.6, 0.1, 0.5, 1.4},
    {-1.5, -0.4, 0, 0.6, 1.3},
    {-1.3, -0.5, Double.NaN, 0.4, 1.4},
    {0.3, -0.5, 0.6, -0.2, -0.2}
  };

  private static List<Map<String, String>> expected(String file, String name) throws IOException {
    return Tsv.read(Folders.cases("quantification/expected/" + file)).stream()
        .filter(row -> name.isEmpty() || row.get("case").equals(name))
        .toList();
  }

  @Test
  public void matchesThePeersOnTheStableCasesAndStaysNearThemOnTheOthers() throws IOException {
    int stable = 0;
    for (Map<String, String> each : expected("farms_noise.tsv", "")) {
      String name = each.get("case");
      double[][] values =
          expected("farms_inputs.tsv", name).stream()
              .map(
                  row ->
                      Arrays.stream(row.get("relative_log2_values").replace("NA", "NaN").split(","))
                          .mapToDouble(Double::parseDouble)
                          .toArray())
              .toArray(double[][]::new);
      List<Map<String, String>> weights = expected("farms_weights.tsv", name);
      boolean isStable = each.get("stable").equals("yes");
      Farms fast = fit(values, Farms.Prior.USUAL);
      assertArrayEquals(name, column(weights, "viqor"), fast.weights(), isStable ? 1e-4 : 0.02);
      if (isStable) {
        stable++;
        assertEquals(name, Double.parseDouble(each.get("viqor_noise")), fast.noise(), 1e-4);
        assertArrayEquals(
            name, column(weights, "order_free_own"), fit(values, ORIGINAL).weights(), 1e-4);
      }
    }
    assertEquals(14, stable);
  }

  private static double[] column(List<Map<String, String>> rows, String name) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  @Test
  public void aPeptideThatDoesNotFollowTheRestGetsALowWeight() {
    for (Farms.Prior prior : List.of(Farms.Prior.USUAL, ORIGINAL)) {
      Farms fit = fit(GROUP, prior);
      assertArrayEquals(new double[] {1, 1, 1, 0}, fit.weights(), 0.05);
      assertTrue(fit.signalToNoise() > 10);
    }
  }

  @Test
  public void theOriginalDoesNotDependOnTheOrder() {
    Farms forward = fit(GROUP, ORIGINAL);
    Farms back = fit(new double[][] {GROUP[3], GROUP[2], GROUP[1], GROUP[0]}, ORIGINAL);
    assertArrayEquals(forward.weights(), Observed.at(back.weights(), new int[] {3, 2, 1, 0}), 1e-9);
    assertEquals(forward.noise(), back.noise(), 1e-9);
  }

  @Test
  public void constantAndIdenticalPeptidesGiveFiniteWeights() {
    double[][] identical = new double[150][];
    Arrays.fill(identical, GROUP[0]);
    for (double[][] values :
        List.of(new double[2][4], new double[][] {new double[5], GROUP[0]}, identical)) {
      double[] weights = fit(values, Farms.Prior.USUAL).weights();
      assertTrue(Arrays.toString(weights), Arrays.stream(weights).allMatch(Double::isFinite));
      assertEquals(1, Arrays.stream(weights).max().orElseThrow(), 0);
    }
  }

  private static Farms fit(double[][] values, Farms.Prior prior) {
    return Farms.fit(values, prior, Monitor.warningsTo(warning -> {}));
  }

  @Test
  public void aGroupTooLargeForOneQuickCallIsWeighedToo() {
    Random random = new Random(1);
    double[][] values = new double[210][];
    Arrays.setAll(
        values,
        i ->
            IntStream.range(0, 12)
                .mapToDouble(s -> (i == 7 ? -s : s) + 0.3 * random.nextGaussian())
                .toArray());
    // Without a prior, which so many peptides would make strong.
    double[] weights = fit(values, new Farms.Prior(Farms.Variant.ORIGINAL, 0, 0)).weights();
    assertEquals(0, weights[7], 0.1);
    assertEquals(1, weights[8], 0.1);
  }

  @Test
  public void aCallThatCannotBeInterruptedIsLeftBehindOnCancelling() {
    Semaphore endless = new Semaphore(0);
    Monitor cancelled =
        new Monitor() {
          @Override
          public void progress(String activity, double fraction) {}

          @Override
          public void checkCancelled() {
            throw new CancellationException();
          }

          @Override
          public void warn(String message) {}
        };
    assertThrows(
        CancellationException.class,
        () ->
            Detached.await(
                () -> {
                  endless.acquireUninterruptibly();
                  return 0;
                },
                cancelled));
    endless.release();
  }
}

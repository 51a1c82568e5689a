package org.pepgraph.core.quant;

import static java.lang.Double.NaN;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;

/** The summaries, on groups small enough to work out on paper. */
public class SummarizationTest {
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});

  private static List<PeptideValues> peptides(double[]... rows) {
    return IntStream.range(0, rows.length)
        .mapToObj(i -> new PeptideValues("p" + i, List.of(), rows[i]))
        .toList();
  }

  private static Summarization fit(SummaryMethod method, int[] reference, double[]... rows) {
    return new Summarization(
        new TreeMap<>(Map.of("G", peptides(rows))),
        new Summarization.Options(method, Farms.Prior.USUAL, reference, 2),
        QUIET);
  }

  private static double[] profile(SummaryMethod method, double[]... rows) {
    return fit(method, new int[0], rows).profiles(0.5, QUIET).get(0).values();
  }

  private static double[] of(double... values) {
    return values;
  }

  @Test
  public void topThreeAndMedianUseWhatIsObserved() {
    double[][] rows = {of(0, 2, 1), of(10, 14, NaN), of(7, 7, NaN), of(4, 6, NaN)};
    assertArrayEquals(of(7, 9, NaN), profile(SummaryMethod.TOP3, rows), 1e-12);
    assertArrayEquals(of(-1, 1, 0), profile(SummaryMethod.MEDIAN, rows), 1e-12);
  }

  @Test
  public void maxLfqChainsRatiosAndKeepsUnlinkedSamplesApart() {
    assertArrayEquals(
        of(4.75 + 1.0 / 6, 5.75 + 1.0 / 6, 7.75 + 1.0 / 6, 20, 22, NaN),
        profile(
            SummaryMethod.MAXLFQ,
            of(1, 2, NaN, NaN, NaN, NaN),
            of(NaN, 10, 12, NaN, NaN, NaN),
            of(NaN, NaN, NaN, 20, 22, NaN)),
        1e-12);
  }

  @Test
  public void aReferenceConditionIsTheBaselineOrElseThePeptidesThatHaveOne() {
    GroupFit fit =
        fit(SummaryMethod.MEDIAN, new int[] {0, 1}, of(1, 3, 6, 6), of(NaN, NaN, 7, 7))
            .profiles(0, QUIET)
            .get(0)
            .fit();
    assertArrayEquals(of(-1, 1, 4, 4), fit.relative()[0], 1e-12);
    assertArrayEquals(of(NaN, NaN, 4, 4), fit.relative()[1], 1e-12);
  }

  @Test
  public void aWeightThatEqualsTheThresholdIsKept() {
    double[][] relative = {of(1, NaN), of(14, 3), of(50, 50)};
    GroupFit fit =
        new GroupFit("G", peptides(relative), relative, new Farms(of(1, 0.3, 0.29), 0.5));
    assertArrayEquals(
        of(4, 3),
        fit.weightedMean(
            CorrelationIndex.curve(List.of(fit), new int[2], QUIET).get(3).threshold()),
        1e-12);
  }

  @Test
  public void aGroupOfOnePeptideSaysWhyItHasNoProfile() {
    GroupProfile profile =
        fit(SummaryMethod.FARMS, new int[0], of(1, 2, 3, 4)).profiles(0.5, QUIET).get(0);
    assertEquals("fewer than 2 peptides", profile.reason());
  }

  @Test
  public void sumsAddRawIntensitiesAndTheWeightedOneLeavesOutTheStrayPeptide() {
    double[][] logs = {of(1, 2, 3, 4), of(1, 2, 3, 4), of(4, 3, 2, 1)};
    Function<String, double[]> raw =
        name -> Arrays.stream(logs[name.charAt(1) - '0']).map(v -> Math.pow(2, v)).toArray();
    Summarization total = fit(SummaryMethod.TOTAL_SUM, new int[0], logs);
    double[] expected = DoubleStream.of(20, 16, 20, 34).map(Observed::log2).toArray();
    assertArrayEquals(expected, total.sums(raw, Normalization.NONE).get(0).values(), 1e-12);
    assertEquals(
        Observed.mean(expected), total.sums(raw, Normalization.MEDIAN).get(0).values()[3], 1e-12);
    assertArrayEquals(
        of(2, 3, 4, 5),
        fit(SummaryMethod.WEIGHTED_SUM, new int[0], logs)
            .sums(raw, Normalization.NONE)
            .get(0)
            .values(),
        0.01);
  }

  @Test
  public void theIndexAveragesReplicatesWithSignAndTheOthersWithout() {
    List<GroupFit> groups =
        Stream.of(of(1, 2, -1), of(2, 4, -2), of(3, 6, -3))
            .map(row -> new GroupFit("G", peptides(row), new double[][] {row}, null))
            .toList();
    assertEquals(
        new CorrelationIndex(0, -1, 1),
        CorrelationIndex.curve(groups, new int[] {0, 1, 1}, QUIET).get(0));
  }
}

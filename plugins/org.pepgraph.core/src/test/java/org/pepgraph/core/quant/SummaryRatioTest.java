package org.pepgraph.core.quant;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.monitor.Monitor;

public class SummaryRatioTest {
  private static final double NAN = Double.NaN;
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});
  private static final Design DESIGN =
      new Design(
          List.of("a1", "a2", "b1", "b2", "c1", "c2"), List.of("a", "a", "b", "b", "c", "c"));
  private static final Contrast B_VS_A = new Contrast("b_vs_a", new int[] {0, 1}, new int[] {2, 3});

  private static SummaryRatio ratio(SummaryMethod method, int[] reference, double[]... rows) {
    List<PeptideValues> peptides =
        IntStream.range(0, rows.length)
            .mapToObj(i -> new PeptideValues("" + i, List.of(), rows[i]))
            .toList();
    Summarization fit =
        new Summarization(
            new TreeMap<>(Map.of("G", peptides)),
            new Summarization.Options(method, Farms.Prior.USUAL, reference, 2),
            QUIET);
    List<GroupProfile> profiles =
        method.isSum()
            ? fit.sums(
                name ->
                    Arrays.stream(rows[Integer.parseInt(name)]).map(v -> Math.pow(2, v)).toArray(),
                Normalization.NONE)
            : fit.profiles(0.5, QUIET);
    return SummaryRatio.of(profiles.get(0), B_VS_A, method, DESIGN);
  }

  private static double[] of(double... values) {
    return values;
  }

  @Test
  public void peptidesThatTheReferenceLacksDoNotTurnARiseOver() {
    double[][] rows = {
      of(10, 10.1, 12, 12.1, 12, 12),
      of(9.1, 9, 11, 11.1, 11, 11),
      of(NAN, NAN, 5, 5.1, 5.1, 5),
      of(NAN, NAN, 4.1, 4, 4, 4.1),
      of(NAN, NAN, 5, 5, 5.1, 5)
    };
    for (SummaryMethod method : SummaryMethod.values()) {
      SummaryRatio ratio = ratio(method, B_VS_A.first(), rows);
      boolean noted = method == SummaryMethod.TOP3 && ratio.note().startsWith("contradicted");
      assertTrue(method + ": " + ratio, noted || Math.abs(ratio.value() - 2) < 0.1);
    }
  }

  @Test
  public void conditionsThatNoPeptideLinksGetNoRatioByAnyMethod() {
    double[][] rows = {of(10, 11, NAN, NAN, NAN, NAN), of(NAN, NAN, 5, 6, NAN, NAN)};
    for (SummaryMethod method : SummaryMethod.values()) {
      assertEquals(
          new SummaryRatio(NAN, 2, 2, "no peptide links the conditions"),
          ratio(method, new int[0], rows));
    }
  }

  @Test
  public void maxLfqCarriesARatioThroughAThirdConditionAndIgnoresUnlinkedSamples() {
    SummaryRatio ratio =
        ratio(
            SummaryMethod.MAXLFQ,
            new int[0],
            of(10, NAN, NAN, NAN, 11, 11),
            of(NAN, NAN, 7, 7, 5, 5),
            of(NAN, 30, NAN, NAN, NAN, NAN));
    assertEquals(3, ratio.value(), 1e-9);
    assertEquals(List.of(1, 2), List.of(ratio.first(), ratio.second()));
  }

  @Test
  public void eliminatedPeptidesThatDisagreeAreNoted() {
    double[] falling = of(10, 10, 7, 7, 10, 10);
    double[] flat = of(1, 1, 1, 1, 1, 1);
    double[][] rows = {falling, falling, flat, flat, flat};
    GroupFit fit =
        new GroupFit(
            "G",
            Arrays.stream(rows).map(row -> new PeptideValues("", List.of(), row)).toList(),
            rows,
            null);
    BitSet kept = new BitSet();
    kept.set(0, 2);
    SummaryRatio ratio =
        SummaryRatio.of(
            new GroupProfile(fit, falling, kept, ""), B_VS_A, SummaryMethod.FARMS, DESIGN);
    assertEquals(-3, ratio.value(), 1e-9);
    assertEquals("contradicted by the eliminated peptides: median 0.00 of 3", ratio.note());
  }
}

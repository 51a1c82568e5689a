package org.pepgraph.core.quant;

import static java.lang.Double.NaN;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.ModificationTags.Side;
import org.pepgraph.core.quant.ModificationTags.Site;

/** Sums, filters, tags and normalisation. */
public class PreprocessingTest {
  private final List<String> warnings = new ArrayList<>();

  private static PeptideValues row(String peptide, double... values) {
    return new PeptideValues(peptide, List.of(), values);
  }

  private Preprocessing.Result apply(
      Normalization normalization, List<String> setAside, PeptideValues... rows) {
    return new Preprocessing(rows[0].values().length - 2, setAside, Side.AUTO, true, normalization)
        .apply(List.of(rows), rows[0].values().length, Monitor.warningsTo(warnings::add));
  }

  @Test
  public void sumsFormsAfterFilteringEachAndKeepsAGivenSpelling() {
    Preprocessing.Result result =
        apply(
            Normalization.NONE,
            List.of(),
            row("ALMK", 1, NaN, NaN),
            row("ALMK", 1, 4, NaN),
            row("AI(ox)MK", 6, 12, NaN),
            row("AL(X)MK", 100, NaN, NaN),
            row("AXK", 1, 1, 1),
            row("C[Xlink]CK", 1, 1, 1));
    assertEquals(
        List.of("AIMK", "CCK"), result.normalized().stream().map(PeptideValues::peptide).toList());
    assertArrayEquals(new double[] {3, 4, NaN}, result.normalized().get(0).values(), 1e-12);
    assertEquals(
        Map.of("AL(X)MK", "missing in more than 1 samples", "AXK", "unknown residue X"),
        result.dropped());
    assertEquals(2, warnings.size());
  }

  @Test
  public void setsChosenModificationsAsideAndNormalisesThemLikeTheRest() {
    Preprocessing.Result result =
        apply(
            Normalization.MEDIAN,
            List.of("+80", "ac"),
            row("ACSK", 4, 16),
            row("AC[+80]SK", 8, 8),
            row("[+8]GGK", 4, 16));
    assertEquals(2, result.normalized().size());
    assertEquals(List.of(new Site(3, "+80")), result.modified().get(0).sites());
    assertArrayEquals(new double[] {1, -1}, result.modified().get(0).values(), 1e-12);
    assertEquals(List.of("No peptide has the modification 'ac'. The table has +8, +80."), warnings);
  }

  @Test
  public void readsEveryStyleOfTagOnEitherSide() {
    for (String form : List.of("AC(ph)SK", "AC[ph]SK", "ACphSK")) {
      ModificationTags before = new ModificationTags(List.of(form), Side.AUTO);
      assertEquals("ACSK", before.sequence(form));
      assertEquals(List.of(new Site(3, "ph")), before.sites(form));
      assertEquals(
          List.of(new Site(2, "ph")), new ModificationTags(List.of(form), Side.AFTER).sites(form));
    }
    List<String> forms =
        List.of("(Acetyl (N-term))AM(Oxidation (M))K", "GM(Oxidation (M))R", "AsM+16K");
    ModificationTags tags = new ModificationTags(forms, Side.AUTO);
    assertEquals(
        List.of(new Site(1, "Acetyl (N-term)"), new Site(2, "Oxidation (M)")),
        tags.sites(forms.get(0)));
    assertEquals(List.of(new Site(2, "s"), new Site(3, "+16")), tags.sites(forms.get(2)));
  }

  @Test
  public void quantilesShareOneDistributionWithTiesAndGaps() {
    double[][] rows = {{1, 10, 5}, {2, 30, 5}, {3, NaN, 8}};
    // The samples' quantiles are 1 2 3, 10 20 30 and 5 5 8.
    double[] target = {16.0 / 3, 9, 41.0 / 3};
    List<DoubleUnaryOperator> functions = Quantiles.of(rows, 3, Monitor.warningsTo(warning -> {}));
    double tie = (target[0] + target[1]) / 2;
    assertArrayEquals(
        new double[] {target[0], target[0], tie}, Normalization.apply(functions, rows[0]), 1e-12);
    assertArrayEquals(
        new double[] {target[1], target[2], tie}, Normalization.apply(functions, rows[1]), 1e-12);
    assertArrayEquals(
        new double[] {target[2], NaN, target[2]}, Normalization.apply(functions, rows[2]), 1e-12);
    assertArrayEquals(
        new double[] {target[2] + 1, 9, tie - 1},
        Normalization.apply(functions, new double[] {4, 20, 4}),
        1e-12);
    assertEquals(
        0,
        Normalization.QUANTILE
                .centring(rows, 3, Monitor.warningsTo(warning -> {}))
                .get(1)
                .applyAsDouble(10)
            + (target[2] - target[0]) / 2,
        1e-12);
  }

  @Test
  public void lettersThatAreNoResiduesDoNotShiftASite() {
    assertEquals(List.of(new Site(2, "Mox"), new Site(3, "p")), sites("NH2-AM<Mox>S<p>GK-COOH"));
    assertEquals(List.of(new Site(1, "Ac"), new Site(2, "+80")), sites("Ac-AS[+80]GK"));
    assertEquals(List.of(new Site(2, "+80")), sites("H-AS[+80]GK-OH"));
    assertEquals(List.of(new Site(2, "ox"), new Site(3, "ph")), sites("AMoxS(ph)GGK"));
    assertEquals(List.of(new Site(1, "+42"), new Site(4, "17")), sites("n+42ASGKc[17]"));
  }

  private static List<Site> sites(String form) {
    return new ModificationTags(List.of(form), Side.AFTER).sites(form);
  }
}

package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.pepgraph.steps.nodes.Bench.row;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Notice;
import org.pepgraph.steps.forms.ModifiedPeptideTable;
import org.pepgraph.steps.forms.ProfileTables;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.QuantityInput;
import org.pepgraph.steps.plots.quant.ProfileFigures;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Table;

/** The quantifying steps on plain tables, and the figures that they lead to. */
public class QuantStepsTest {
  private static final String COLUMNS =
      "sequence, proteins, x_1:NUMBER, x_2:NUMBER, y_1:NUMBER, y_2:NUMBER";
  private static final Table PSMS =
      Bench.table(
          COLUMNS,
          row("AAAK", "P1", 100.0, 100.0, 400.0, 400.0),
          row("CCKCR", "P1;P2", 1000.0, 1000.0, 4000.0, 4000.0),
          row("DIDK", "P1", 800.0, 800.0, 400.0, 400.0),
          row("D(ph)SDK", "P1", 800.0, 800.0, 100.0, 100.0),
          row("EEEK", "P3", 200.0, 210.0, 220.0, 200.0),
          row("FFFK", "P3", 300.0, 310.0, 320.0, 300.0));
  private static final Table PROTEINS =
      Bench.table("accession, sequence", row("sp|P1|A_B", "AAAKCCKCRDLDKDSDKGGG"));

  private final Bench bench =
      new Bench()
          .set(PeptideNormalizer.NORMALIZATION, "none")
          .set(PeptideNormalizer.SET_ASIDE, "ph");

  private Execution normalizer() {
    return bench.run(new PeptideNormalizer(), PeptideInput.PORT, PSMS);
  }

  private Execution summarizer() {
    Table peptides = normalizer().output(PeptideNormalizer.PEPTIDES);
    Table grouped =
        bench
            .run(new ProteinInference(), PeptideInput.PORT, peptides)
            .output(ProteinInference.PEPTIDES);
    return bench.run(new ProteinSummarizer(), PeptideInput.PORT, grouped);
  }

  private Execution viewer(Execution quantifier) {
    return bench
        .prepare(new ProfileViewer())
        .connect(
            QuantityInput.PROFILES, Bench.plain(quantifier.output(ProfileTables.PROFILES_PORT)))
        .connect(QuantityInput.MEMBERS, Bench.plain(quantifier.output(ProfileTables.MEMBERS_PORT)));
  }

  private static Chart chart(Execution viewer) {
    return (Chart) viewer.run().picture(ProfileViewer.IMAGE).panels().get(0);
  }

  private static Mark mark(Chart chart, String series) {
    return chart.series().stream()
        .filter(s -> s.name().equals(series))
        .findFirst()
        .orElseThrow()
        .marks()
        .get(0);
  }

  @Test
  public void theSequencePlotPlacesEveryKindOfPeptide() {
    Chart chart =
        chart(
            viewer(summarizer())
                .connect(QuantityInput.PROTEINS, PROTEINS)
                .connect(QuantityInput.MODIFIED, normalizer().output(ModifiedPeptideTable.PORT)));
    assertEquals(
        "log2 fold change 2; 2 peptides kept, 1 eliminated; coverage 65.0%", chart.title());
    Map<String, double[]> places =
        Map.of(
            "peptide", new double[] {0, 4, 2},
            "with missed cleavage", new double[] {4, 9, 2},
            "eliminated peptide", new double[] {9, 13, -1},
            "modified: ph", new double[] {13, 17, -3});
    places.forEach(
        (series, place) -> {
          Mark mark = mark(chart, series);
          assertArrayEquals(series, place, new double[] {mark.x(), mark.end(), mark.y()}, 1e-9);
        });
    assertEquals("S15", mark(chart, "site").label());
    assertTrue(
        mark(chart, "peptide").tip(),
        mark(chart, "peptide")
            .tip()
            .startsWith("AAAK\nresidues 1–4 (4)\nlog2 fold change 2\nweight"));
  }

  @Test
  public void theBandIsOneStandardDeviationOfTheKeptPeptides() {
    bench.set(ProteinSummarizer.METHOD, "top3").set(ProfileViewer.FIGURE, "profile");
    Mark first = mark(chart(viewer(summarizer())), "protein");
    // Centred, the three peptides start at -1, -1 and 0.5.
    assertEquals(Math.sqrt(0.75), first.high() - first.y(), 1e-9);
  }

  @Test
  public void theComponentShowsAProteinThatIsInNoGroup() {
    bench.set(ProfileViewer.FIGURE, "component");
    Drawing drawing =
        (Drawing) viewer(summarizer()).run().picture(ProfileViewer.IMAGE).panels().get(0);
    assertEquals(
        List.of("P1", "P2", "2", "1"), drawing.nodes().stream().map(Drawing.Node::label).toList());
    assertEquals(Colours.LIGHT_GREY, drawing.nodes().get(1).colour());
    assertEquals(3, drawing.links().size());
  }

  @Test
  public void anOpenIntervalReachesTheFigure() {
    Execution quantifier =
        bench.run(
            new SharedPeptideQuantifier(),
            PeptideInput.PORT,
            normalizer().output(PeptideNormalizer.PEPTIDES));
    bench.set(ProfileViewer.FIGURE, "intervals").set(ProfileViewer.ACCESSIONS, "P2, P9");
    Chart chart =
        chart(
            viewer(quantifier)
                .connect(
                    QuantityInput.RATIOS,
                    Bench.plain(quantifier.output(SharedPeptideQuantifier.RATIOS))));
    assertEquals(Double.POSITIVE_INFINITY, mark(chart, "from shared peptides only").high(), 0);
    assertEquals(2, mark(chart, "limits from ratios alone").low(), 1e-9);
    assertTrue(
        bench.warnings.toString(),
        bench.warnings.contains("Proteins to show that are in no quantified group: 1 (P9)."));
  }

  @Test
  public void everyFigureIsDrawnOrSaysWhatItNeeds() {
    Execution summarizer = summarizer();
    for (ProfileFigures.Kind kind : ProfileFigures.Kind.values()) {
      bench.set(ProfileViewer.FIGURE, kind.toString());
      Figure figure = viewer(summarizer).run().picture(ProfileViewer.IMAGE);
      boolean needsMore = Set.of("sequence", "intervals", "gci").contains(kind.toString());
      assertEquals(kind.toString(), needsMore, figure.panels().get(0) instanceof Notice);
    }
  }

  @Test
  public void anEmptyTableGivesEmptyResults() {
    Table none =
        bench
            .run(new PeptideNormalizer(), PeptideInput.PORT, Bench.table(COLUMNS))
            .output(PeptideNormalizer.PEPTIDES);
    Table grouped =
        bench
            .run(new ProteinInference(), PeptideInput.PORT, none)
            .output(ProteinInference.PEPTIDES);
    for (Step step : List.of(new ProteinSummarizer(), new SharedPeptideQuantifier())) {
      Execution quantifier = bench.run(step, PeptideInput.PORT, grouped);
      assertEquals(List.of(), Bench.show(quantifier.output(ProfileTables.PROFILES_PORT)));
      assertEquals(2, viewer(quantifier).run().view(ProfileViewer.VIEW).size());
    }
  }

  @Test
  public void saysWhenTheNormalizerWasSkipped() {
    assertRefused(
        "100.5 is no log2 value. Run the Peptide Normalizer first",
        row("AAK", "P1", 1.0, 100.5, 1.0, 1.0));
    assertRefused(
        "row 2: the peptide 'AAK' has a second row",
        row("AAK", "P1", 1.0, 0.0, -1.0, 1.0),
        row("AAK", "P1", 1.0, 1.0, 1.0, 1.0));
  }

  private void assertRefused(String cause, Object[]... rows) {
    String message =
        assertThrows(
                InputException.class,
                () ->
                    bench.run(
                        new SharedPeptideQuantifier(),
                        PeptideInput.PORT,
                        Bench.table(COLUMNS, rows)))
            .getMessage();
    assertTrue(message, message.contains(cause));
  }

  @Test
  public void theSumsAskForTheirPort() {
    bench.set(ProteinSummarizer.METHOD, "total-sum");
    assertTrue(
        assertThrows(SettingException.class, this::summarizer)
            .getMessage()
            .contains("Intensities port"));
  }

  @Test
  public void theNormalizerAsksForThePlexesOfSamplesThatAreNamedLikeChannels() {
    Bench channels = new Bench();
    channels.run(
        new PeptideNormalizer(),
        PeptideInput.PORT,
        Bench.table(
            "peptide, 126_x:NUMBER, 127N_x:NUMBER, 126_y:NUMBER, 127N_y:NUMBER",
            Bench.row("AAAAAAK", 1e5, 2e5, 3e5, 4e5)));
    assertTrue(
        channels.warnings.toString(),
        channels.warnings.toString().contains("channels of 2 plexes"));
  }
}

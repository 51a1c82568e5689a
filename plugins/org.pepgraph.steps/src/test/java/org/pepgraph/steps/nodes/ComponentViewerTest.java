package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.Test;
import org.pepgraph.steps.figure.Atlas;
import org.pepgraph.steps.figure.Block;
import org.pepgraph.steps.figure.ColourScale;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.FigureJson;
import org.pepgraph.steps.figure.Notice;
import org.pepgraph.steps.figure.Symbol;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.MarkInput;
import org.pepgraph.steps.plots.ambiguity.AtlasReader;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.table.Table;

/** What the viewer draws. */
public class ComponentViewerTest {
  private final Bench bench = new Bench();

  private Figure figure(String accession, Table graph) {
    bench.set(ComponentViewer.ACCESSION, accession);
    return bench.run(new ComponentViewer(), GraphInput.PORT, graph).picture(ComponentViewer.IMAGE);
  }

  private static Drawing drawing(Figure figure) {
    return (Drawing) figure.panels().get(0);
  }

  private static Drawing.Node node(Figure figure, String label) {
    return drawing(figure).nodes().stream()
        .filter(node -> node.label().equals(label))
        .findAny()
        .orElseThrow();
  }

  @Test
  public void aFieldOfAnAccessionFindsItBeforeLongerNames() {
    Figure figure = figure("p1", PairGraphs.mixed());
    assertTrue(figure.title(), figure.title().startsWith("sp|P1|ONE in component"));
    assertEquals(PairGraphs.ODD, node(figure, PairGraphs.ODD).tip());
  }

  @Test
  public void aPeptideNodeIsNamedByItsShortestPeptideAndColouredByItsRatio() {
    Figure figure = figure("P1", PairGraphs.mixed());
    Drawing.Node unique = node(figure, "AAK +2");
    assertEquals("3 peptides of 1 protein node\nlog2 ratio 2\nAAK\nDDDK\nCCCCK", unique.tip());
    assertEquals(ColourScale.diverging("", 2).colour(2), unique.colour());
    assertEquals(Symbol.DIAMOND, unique.symbol());
    assertEquals(Colours.GREY, node(figure, "EEEK").colour());
    assertEquals(Colours.BLUE, node(figure("P10", PairGraphs.mixed()), "GGGK").colour());
  }

  @Test
  public void isomorphicGraphsGiveTheSameLinks() {
    int[][] shape = {{0}, {0, 1}, {1, 2, 3}, {3}, {3, 4}, {0, 4}};
    Set<List<Drawing.Link>> drawn = new HashSet<>();
    for (int seed = 0; seed < 10; seed++) {
      List<String> names = new ArrayList<>(List.of("A", "B", "C", "D", "E"));
      Collections.shuffle(names, new Random(seed));
      List<Object[]> nodes = new ArrayList<>();
      for (int[] proteins : shape) {
        String[] members = Arrays.stream(proteins).mapToObj(names::get).toArray(String[]::new);
        nodes.add(PairGraphs.node(String.join("", members) + "K", null, members));
      }
      drawn.add(drawing(figure("", PairGraphs.table(nodes))).links());
    }
    assertEquals(1, drawn.size());
  }

  @Test
  public void aLargeComponentShowsOneNeighbourhoodAndSaysHowMuch() {
    assertEquals(
        "40 protein nodes, 39 peptide nodes: too large to draw. This is one protein node with its"
            + " 2 peptide nodes and its 2 neighbours.",
        drawing(figure("L7", PairGraphs.mixed())).note());
    List<Object[]> star = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      star.add(PairGraphs.node("P" + i, null, "HUB", "S" + i));
    }
    Drawing hub = drawing(figure("", PairGraphs.table(star)));
    assertTrue(
        hub.note(),
        hub.note().endsWith("16 of its 3,000 peptide nodes and 16 of its 3,000 neighbours."));
    assertTrue(hub.nodes().stream().noneMatch(node -> node.symbol() == Symbol.DIAMOND));
  }

  @Test
  public void contaminantsAndMarkedProteinsStandOut() {
    Table proteins =
        Bench.table("accession, contaminant:FLAG", Bench.row("P10", true), Bench.row("P11", false));
    Figure figure =
        bench
            .set(ComponentViewer.ACCESSION, "P10")
            .prepare(new ComponentViewer())
            .connect(GraphInput.PORT, PairGraphs.mixed())
            .connect(MarkInput.PROTEINS, proteins)
            .connect(MarkInput.MARKED, Bench.table("protein", Bench.row("P11")))
            .run()
            .picture(ComponentViewer.IMAGE);
    assertEquals(Colours.YELLOW, node(figure, "P10").colour());
    assertEquals(Colours.GREEN, node(figure, "P11").colour());
    assertEquals(Colours.RED, node(figure, "P11").outline());
    assertEquals(List.of(), bench.warnings);
  }

  @Test
  public void anUnknownProteinGivesAWarningAndAFigureThatSaysSo() {
    Figure figure = figure("P", PairGraphs.mixed());
    assertEquals(List.of("No graph has the protein 'P'."), bench.warnings);
    assertEquals(List.of(new Notice("", bench.warnings.get(0))), figure.panels());
  }

  @Test
  public void anUnknownDatasetIsRefusedWithTheNamesThereAre() {
    bench.set(ComponentViewer.DATASET, "liver");
    assertEquals(
        "Dataset: there is no 'liver'. The table has 'all'.",
        assertThrows(SettingException.class, () -> figure("", PairGraphs.mixed())).getMessage());
  }

  @Test
  public void theViewSurvivesBeingSaved() throws IOException {
    Execution run = bench.run(new ComponentViewer(), GraphInput.PORT, PairGraphs.mixed());
    StringWriter json = new StringWriter();
    FigureJson.write(run.view(ComponentViewer.COMPONENTS), json);
    Block saved = FigureJson.read(new StringReader(json.toString())).get(0).blocks().get(0);
    AtlasReader reader = new AtlasReader((Atlas) saved, 0);
    assertEquals(figure("P1", PairGraphs.mixed()), reader.figure(reader.find("P1").get(0)));
  }
}

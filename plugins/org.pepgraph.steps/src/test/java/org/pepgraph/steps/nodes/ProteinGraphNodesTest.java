package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.AllDirectedPaths;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Notice;
import org.pepgraph.steps.figure.Panel;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.settings.ProteinGraphSettings;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Table;
import org.pepgraph.testing.Folders;

/** What the nodes on protein graphs give beyond their tables: figures and the FASTA file. */
public class ProteinGraphNodesTest {
  private static final Settings EXAMPLE =
      Settings.DEFAULTS.with(
          ProteinGraphSettings.UNIPROT,
          Folders.project("examples/synthetic_uniprot.txt").toString());

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Execution run(Step step, Settings settings) {
    return new Execution(step, settings, at -> Source.of(Path.of(at)), Monitor.warningsTo(w -> {}))
        .run();
  }

  private static Figure drawing(Settings settings) {
    return run(new ProteinGraphViewer(), settings).picture(ProteinGraphViewer.FIGURE);
  }

  private static List<String> labels(Panel panel) {
    return ((Drawing) panel).nodes().stream().map(Drawing.Node::label).toList();
  }

  @Test
  public void theCountFigureRanksEntriesWithAndWithoutFeatures() {
    Figure figure =
        run(new SearchSpaceCounter(), EXAMPLE.with(ProteinGraphSettings.FEATURES, "VAR_SEQ"))
            .picture(SearchSpaceCounter.FIGURE);
    List<Series> curves = ((Chart) figure.panels().get(0)).series();
    // Sequences of n fragments have n(n+1)/2 peptides: 7 in SYN001, 6 and 7 in its isoforms.
    assertEquals("isoforms only", curves.get(2).name());
    assertEquals(Math.log10(28 + 21 + 28), curves.get(2).marks().get(0).y(), 1e-12);
    assertEquals(
        List.of("SYN001: 28", "SYN002: 15", "SYN003: 6"),
        curves.get(3).marks().stream().map(Mark::tip).toList());
  }

  @Test
  public void theDrawingMarksWherePeptidesStartAndEndAndWrapsWithoutLosingALink() {
    Figure figure = drawing(EXAMPLE);
    assertEquals(
        List.of("[MK]", "[LLVAGTLAWSA]", "[EDFG", "H", "R]", "[NTVR]"),
        labels(figure.panels().get(0)).subList(0, 6));
    assertEquals(List.of("C", "Y"), labels(figure.panels().get(1)).subList(0, 2));
    // 16 between the protein's own 17 nodes, two for each of four substitutions, one deletion.
    assertEquals(25, figure.panels().stream().mapToInt(p -> ((Drawing) p).links().size()).sum());
  }

  @Test
  public void theDrawingShowsTheChosenIsoformFromTheChosenResidue() {
    Settings isoform = EXAMPLE.with(ProteinGraphViewer.ACCESSION, "SYN001-3");
    Figure figure = drawing(isoform.with(ProteinGraphViewer.POSITION, "70"));
    assertEquals(1, figure.panels().size());
    assertTrue(labels(figure.panels().get(0)).contains("[GQSNHWDLE]"));
    assertEquals(
        List.of(new Notice("", "SYN001-3 has no residue 72.")),
        drawing(isoform.with(ProteinGraphViewer.POSITION, "72")).panels());
  }

  @Test
  public void theGraphWriterWritesAProteinGraphWhosePathsAreThePeptides() {
    Table links = run(new ProteinGraphViewer(), EXAMPLE).output(ProteinGraphViewer.LINKS);
    Path file = folder.getRoot().toPath().resolve("graph.graphml");
    new Bench()
        .set(GraphWriter.DESTINATION.file(), file.toString())
        .run(new GraphWriter(), GraphInput.PORT, links);

    Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    Map<String, String> labels = new HashMap<>();
    GraphMLImporter<String, DefaultEdge> importer = new GraphMLImporter<>();
    importer.setSchemaValidation(false);
    importer.setVertexFactory(id -> id);
    importer.addVertexAttributeConsumer(
        (key, value) -> {
          if (key.getSecond().equals("label")) {
            labels.put(key.getFirst(), value.getValue());
          }
        });
    importer.importGraph(graph, file.toFile());
    Function<String, Set<String>> labelled =
        label ->
            labels.keySet().stream()
                .filter(id -> labels.get(id).equals(label))
                .collect(Collectors.toSet());
    List<String> spelled =
        new AllDirectedPaths<>(graph)
            .getAllPaths(labelled.apply("start"), labelled.apply("end"), true, null).stream()
                .map(
                    path ->
                        path.getVertexList().stream()
                            .map(labels::get)
                            .collect(Collectors.joining()))
                .sorted()
                .toList();

    Settings unbounded =
        EXAMPLE
            .with(DigestionSettings.MIN_LENGTH, "1")
            .with(DigestionSettings.MAX_LENGTH, "0")
            .with(DigestionSettings.MISSED_CLEAVAGES, "100");
    assertEquals(
        Bench.rows(run(new VariantDigester(), unbounded).output(VariantDigester.PATHS)).stream()
            .filter(row -> row[2].equals("SYN001"))
            .map(row -> "start" + row[0] + "end")
            .sorted()
            .toList(),
        spelled);
    assertEquals(965, spelled.size());
  }

  @Test
  public void theDigesterWritesAFastaThatHasItsPeptidesAndReplacesNoneUnasked() throws IOException {
    Path fasta = folder.getRoot().toPath().resolve("peptides.fasta");
    Settings settings = EXAMPLE.with(VariantDigester.FASTA.file(), fasta.toString());
    Incidence peptides =
        ((PeptideTable) run(new VariantDigester(), settings).output(VariantDigester.PEPTIDES))
            .incidence();
    assertEquals(
        Arrays.stream(peptides.peptides().sorted()).mapToObj(peptides.peptides()::name).toList(),
        Files.readAllLines(fasta).stream()
            .filter(line -> !line.startsWith(">"))
            .distinct()
            .sorted()
            .toList());
    assertThrows(SettingException.class, () -> run(new VariantDigester(), settings));
  }
}

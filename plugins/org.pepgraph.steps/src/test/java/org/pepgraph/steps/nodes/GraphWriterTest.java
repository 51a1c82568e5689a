package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.export.GraphExport;
import org.pepgraph.steps.export.GraphFormat;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.SettingException;

/** The files for other programs. */
public class GraphWriterTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Bench bench = new Bench();

  private Path write(String name) {
    Path file = folder.getRoot().toPath().resolve(name);
    bench
        .set(GraphWriter.DESTINATION.file(), file.toString())
        .run(new GraphWriter(), GraphInput.PORT, PairGraphs.mixed());
    return file;
  }

  @Test
  public void graphMlReadsBackWithItsLabelsAndRatios() {
    Graph<String, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createStringSupplier(), DefaultEdge::new, false);
    GraphMLImporter<String, DefaultEdge> importer = new GraphMLImporter<>();
    Set<String> attributes = new HashSet<>();
    importer.addVertexAttributeConsumer(
        (key, value) -> attributes.add(key.getSecond() + "=" + value));
    importer.importGraph(graph, write("g.graphml").toFile());
    assertEquals(List.of(44 + 43, 84), List.of(graph.vertexSet().size(), graph.edgeSet().size()));
    String odd = "label=" + DelimitedList.join(List.of(PairGraphs.ODD));
    assertTrue(
        attributes.containsAll(
            List.of(odd, "label=AAK;CCCCK;DDDK", "ratio=4.0", "kind=unique", "type=true")));
  }

  @Test
  public void oddTextStaysInsideItsQuotes() throws IOException {
    bench.set(GraphWriter.ACCESSION, "P1");
    String dot = Files.readString(write("g.gv"));
    assertTrue(dot, dot.contains("label=\"</script><b>\\\"x\\\"&amp;'y'\\\\"));
    assertEquals(3, dot.lines().filter(line -> line.contains(" -- ")).count());
    String gml = Files.readString(write("g.gml"), StandardCharsets.US_ASCII);
    assertTrue(gml, gml.contains("label \"</script><b>&quot;x&quot;&amp;'y'\\\\&#233;"));
  }

  @Test
  public void anExistingFileIsReplacedOnlyIfAllowedAndOnlyByACompleteOne() throws IOException {
    Path file = Files.writeString(folder.newFile("g.dot").toPath(), "mine");
    assertTrue(
        assertThrows(SettingException.class, () -> write("g.dot"))
            .getMessage()
            .contains("g.dot exists."));
    bench.set(GraphWriter.DESTINATION.overwrite(), "true");
    Execution execution = bench.prepare(new GraphWriter());
    assertThrows(
        InputException.class,
        () ->
            GraphWriter.DESTINATION.write(
                execution,
                out -> {
                  out.write(1);
                  throw new IOException("No space left");
                }));
    assertEquals("mine", Files.readString(file));
    assertArrayEquals(new String[] {"g.dot"}, folder.getRoot().list());
    assertTrue(Files.readString(write("g.dot")).startsWith("strict graph"));
  }

  @Test
  public void aFullDiskIsNotHiddenByTheExporter() throws IOException {
    GraphExport export = new GraphExport();
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    Monitor quiet = Monitor.warningsTo(warning -> {});
    assertThrows(UncheckedIOException.class, () -> export.write(GraphFormat.GML, closed, quiet));
  }

  @Test
  public void anUnknownEndingIsRefused() {
    assertEquals(
        "Output file: the name must end in .graphml, .dot, .gv or .gml.",
        assertThrows(SettingException.class, () -> write("g.txt")).getMessage());
  }
}

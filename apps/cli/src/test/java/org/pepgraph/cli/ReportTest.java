package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.steps.step.Version;
import org.pepgraph.testing.Folders;

/** The report and the graph files of {@code analyze}. */
public class ReportTest {
  private static final Path FASTA = Folders.project("examples/synthetic.fasta");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Cli analyze(Object... words) throws IOException {
    return Cli.run(
        temporary.newFolder().toPath(),
        Stream.concat(Stream.of("analyze"), Arrays.stream(words)).toArray());
  }

  @Test
  public void theReportRecordsInputsSettingsAndVersionAndIsTheSameEachTime() throws IOException {
    String html =
        Files.readString(analyze("--fasta", FASTA, "--missed-cleavages", 1).file("report.html"));
    for (String fact :
        List.of("(fasta)<td>" + FASTA, "(missed-cleavages)<td>1", "version<td>" + Version.NUMBER)) {
      assertTrue(fact, html.contains(fact));
    }
    assertEquals(
        html,
        Files.readString(analyze("--fasta", FASTA, "--missed-cleavages", 1).file("report.html")));
  }

  @Test
  public void theExportHoldsEveryEdgeThatTheStatisticsCount() throws IOException {
    Cli run = analyze("--fasta", FASTA, "--min-length", "5,7", "--export-graph", "graphml,dot");
    long edges = run.column("statistics.tsv", "edges").stream().mapToLong(Long::parseLong).sum();
    assertEquals(
        edges,
        Files.readAllLines(run.file("graph.dot")).stream()
            .filter(line -> line.contains(" -- "))
            .count());
    assertTrue(Files.exists(run.file("graph.graphml")) && !Files.exists(run.file("graph.gml")));
  }

  @Test
  public void theReportLoadsNoGraphicsOrGraphLibrary() throws Exception {
    File log = temporary.newFile();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Pepgraph.class.getName(),
                "analyze",
                "--fasta",
                FASTA.toString(),
                "--out",
                temporary.newFolder().getPath())
            .redirectErrorStream(true)
            .redirectOutput(log)
            .start();
    assertEquals(0, process.waitFor());
    String loaded = Files.readString(log.toPath());
    assertTrue(loaded.contains("org.pepgraph.steps.report.Report "));
    assertFalse(
        Pattern.compile(" (java\\.awt|javax\\.swing|org\\.jfree|org\\.jgrapht)\\.")
            .matcher(loaded)
            .find());
  }
}

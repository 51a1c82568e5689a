package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.pepgraph.testing.Folders;

/** Views, image ports and written files. Leaves pictures in target/views. */
public class PicturesTest {
  private static final String MARKUP = "<html></script><b>\"x\"";
  private static final int PROTEIN_GREEN = 0xff009e73;
  private static final int SHARED_BLUE = 0xff0072b2;
  private static final List<String> TABS =
      List.of("Uniqueness", "Protein nodes", "Graph sizes", "Peptide lengths", "Minimum length");

  private static final String GRAPH =
      """
      psms: Table
        | Sequence:string | Accessions:list
        | AAAAAAAK        | [P1]
        | CCCCCCCK        | [P1, %s]
        | DDDDDDDK        | [P3]
      build: GraphBuilder psms
        dataset-name <- liver
      """
          .formatted(MARKUP);

  @Rule public final Workflow workflow = new Workflow();

  private static boolean has(BufferedImage image, int colour) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return Arrays.stream(pixels).filter(pixel -> pixel == colour).count() > 100;
  }

  private void assertShows(String text) throws IOException {
    String shown = workflow.viewShows();
    assertTrue(shown, shown.contains(text));
  }

  @Test
  public void viewsAndImagesSurviveSavingAndReloading() throws IOException {
    workflow.build(
        GRAPH
            + """
        classify: IsomorphismClassifier build
        count: GraphStatistics build
        view: ComponentViewer build
          accession = p3
        """);
    workflow.run();
    for (int round = 0; round < 2; round++) {
      assertTrue(has(workflow.image("classify", 4, "gallery-image"), PROTEIN_GREEN));
      assertTrue(has(workflow.image("count", 5, "statistics-image"), SHARED_BLUE));
      assertTrue(has(workflow.image("view", 1, "component-image"), PROTEIN_GREEN));

      workflow.openView("classify");
      assertShows("The most frequent graphs (liver");
      assertTrue(has(workflow.photographView("gallery"), PROTEIN_GREEN));

      workflow.openView("count");
      workflow.clickInView("Peptide lengths");
      assertShows("Unique and shared peptides by length");
      assertTrue(has(workflow.photographView("statistics"), SHARED_BLUE));

      workflow.openView("view");
      assertShows("P3 in component 2");
      workflow.searchInView("script");
      assertShows(MARKUP + " in component 1");
      assertTrue(has(workflow.photographView("component"), SHARED_BLUE));
      workflow.searchInView("");
      workflow.clickInView("Next");
      assertShows("Component 2");
      workflow.searchInView("P9");
      assertShows("Nothing matches.");

      workflow.save();
      workflow.load(workflow.folder());
    }
  }

  @Test
  public void aDamagedViewSaysSoAndTheTablesStay() throws IOException {
    workflow.build(GRAPH + "count: GraphStatistics build");
    workflow.run();
    workflow.save();
    for (Path file : Trees.files(workflow.folder(), ".json.gz")) {
      Files.writeString(file, "cut");
    }
    workflow.load(workflow.folder());
    assertEquals(List.of("2"), workflow.column("count", 1, "graphs"));
    workflow.openView("count");
    assertShows("Reset the node and run it again.");
  }

  @Test
  public void anEmptyTableGivesFiguresThatSaySo() throws IOException {
    workflow.build(
        """
        graph: Table
          | peptides:list | protein_nodes:list
        classify: IsomorphismClassifier graph
        count: GraphStatistics graph
        view: ComponentViewer graph
        """);
    workflow.run();
    assertFalse(has(workflow.image("classify", 4, "empty-image"), PROTEIN_GREEN));
    for (String node : List.of("classify", "view")) {
      workflow.openView(node);
      assertShows("There is no data to show.");
    }
  }

  @Test
  public void theReportRecordsTheNodesBeforeItAndReplacesNoFileUnasked() throws IOException {
    Path report = workflow.write("data/report.html", "mine");
    workflow.build(GRAPH + "report: ReportWriter build");
    assertEquals("Output file: choose a file.", workflow.failure("report"));
    workflow.set("report", "output-file", "knime://knime.workflow/data/report.html");
    assertTrue(workflow.failure("report").contains("report.html exists."));
    assertEquals("mine", Files.readString(report));

    workflow.set("report", "overwrite", true);
    workflow.run();
    String html = Files.readString(report);
    assertTrue(html.contains("1 of 3 protein nodes (33.3%) has no unique peptide"));
    assertTrue(html.contains("Graph Builder (#2): Dataset name<td>liver"));
    assertEquals(List.of("report.html"), List.of(report.getParent().toFile().list()));
  }

  @Test
  public void theGraphWriterWritesEachFormatIntoANewFolder() throws IOException {
    workflow.build(GRAPH + "export: GraphWriter build");
    Map<String, String> edgeOfFormat = Map.of("graphml", "<edge ", "dot", " -- ", "gml", "\tedge");
    for (Map.Entry<String, String> format : edgeOfFormat.entrySet()) {
      String name = "out/graph." + format.getKey();
      workflow.set("export", "output-file", name);
      workflow.run();
      List<String> lines = Files.readAllLines(workflow.folder().resolve(name));
      assertEquals(
          name, 4, lines.stream().filter(line -> line.contains(format.getValue())).count());
    }
  }

  @Test
  public void everyViewOpensOnD2() throws IOException {
    workflow.build(
        """
        digest: FastaDigester
          fasta = %s
          min-length = 5
        build: GraphBuilder digest
          min-length = 5,6,7,9
          dataset-name = database
        classify: IsomorphismClassifier build
          dataset = database, length 6+
        count: GraphStatistics build
        view: ComponentViewer build digest.2
          accession = P10591
          dataset = database, length 7+
        """
            .formatted(d2Database()));
    workflow.run();
    workflow.image("classify", 4, "d2-gallery-image");
    workflow.image("count", 5, "d2-statistics-image");
    workflow.image("view", 1, "d2-component-image");
    workflow.openView("classify");
    workflow.clickInView("Next");
    assertShows("Shown: 10 of 64 classes");
    workflow.photographView("d2-gallery");
    workflow.openView("count");
    for (String tab : TABS) {
      workflow.clickInView(tab);
      assertTrue(tab, has(workflow.photographView("d2-" + tab.replace(' ', '-')), SHARED_BLUE));
    }
    workflow.openView("view");
    assertShows("HSP71_YEAST in component");
    workflow.photographView("d2-component");
    workflow.searchInView("");
    assertTrue(has(workflow.photographView("d2-largest-component"), PROTEIN_GREEN));
  }

  @Test
  public void everyViewOpensOnTheMeasuredPeptidesOfD2() throws IOException {
    workflow.build(
        """
        digest: FastaDigester
          fasta = %s
          min-length = 30
        read: PeptideTableReader
          peptides = %s
        map: PeptideMapper read digest.2
        ratios: RatioCalculator map
        build: GraphBuilder ratios
          min-length = 6
        classify: IsomorphismClassifier build
          dataset = pooled
        count: GraphStatistics build
          figure = protein-nodes
        view: ComponentViewer build digest.2
          accession = P10591
          dataset = 50000amol_vs_500amol
        """
            .formatted(d2Database(), Folders.cases("graphs/d2_peptides.txt").toAbsolutePath()));
    workflow.run();
    workflow.image("classify", 4, "d2-measured-gallery-image");
    workflow.image("count", 5, "d2-measured-statistics-image");
    workflow.image("view", 1, "d2-measured-component-image");
    workflow.openView("classify");
    assertShows("The most frequent graphs (pooled");
    workflow.photographView("d2-measured-gallery");
    workflow.openView("count");
    for (String tab : TABS) {
      workflow.clickInView(tab);
      workflow.photographView("d2-measured-" + tab.replace(' ', '-'));
    }
    workflow.openView("view");
    assertShows("(50000amol_vs_500amol, length 6+)");
    workflow.photographView("d2-measured-component");
  }

  private static String d2Database() {
    return Stream.of("d2_yeast.fasta", "d2_ups1.fasta", "d2_contaminants.fasta.gz")
        .map(name -> Folders.cases("graphs/" + name).toAbsolutePath().toString())
        .collect(Collectors.joining("|"));
  }
}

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
import org.junit.Rule;
import org.junit.Test;
import org.pepgraph.testing.Folders;

/** The nodes on protein graphs: ports, variables, images, views and files. */
public class ProteinGraphNodesTest {
  private static final Path EXAMPLE =
      Folders.project("examples/synthetic_uniprot.txt").toAbsolutePath();
  private static final int ORANGE = 0xffe69f00;

  @Rule public final Workflow workflow = new Workflow();

  private static boolean hasOrange(BufferedImage image) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .anyMatch(pixel -> pixel == ORANGE);
  }

  @Test
  public void massesComeFromATableAndEntriesFromTheFilePort() throws IOException {
    workflow.build(
        """
        masses: Table
          | Mass:double
          | 1235.5823
        files: Files
          uris = %s
        query: MassQuery masses files
          features <- NONE
        """
            .formatted(EXAMPLE.toUri()));
    workflow.run();
    assertEquals(List.of("YPESQIDAWK", "YPESQLDAWK"), workflow.column("query", 1, "peptide"));
  }

  @Test
  public void anEmptyTableOfMassesGivesNoMatches() throws IOException {
    workflow.build("masses: Table\n | mass:double\nquery: MassQuery masses\n uniprot = " + EXAMPLE);
    workflow.run();
    assertEquals(List.of(), workflow.column("query", 1, "peptide"));
  }

  @Test
  public void theDigesterRefusesTooManyPeptidesAndWritesNothing() throws IOException {
    workflow.build(
        """
        digest: VariantDigester
          uniprot = %s
          max-paths <- 100
          output-file = peptides.fasta
        """
            .formatted(EXAMPLE));
    String message = workflow.failure("digest");
    assertTrue(message, message.contains("SYN001 has 264 peptides"));
    Path fasta = workflow.folder().resolve("peptides.fasta");
    assertFalse(Files.exists(fasta));
    workflow.set("digest", "max-variants", 0);
    workflow.run();
    assertEquals(
        2 * workflow.column("digest", 2, "peptide").size(), Files.readAllLines(fasta).size());
  }

  @Test
  public void figuresSurviveSavingAndReloadingAndTheGraphIsWritten() throws IOException {
    workflow.build(
        """
        count: SearchSpaceCounter
          uniprot = %1$s
        draw: ProteinGraphViewer
          uniprot = %1$s
        export: GraphWriter draw
          output-file = graph.dot
        """
            .formatted(EXAMPLE));
    workflow.run();
    workflow.save();
    workflow.load(workflow.folder());
    assertTrue(hasOrange(workflow.image("count", 4, "search-space-image")));
    assertTrue(hasOrange(workflow.image("draw", 2, "protein-graph-image")));
    workflow.openView("count");
    assertTrue(hasOrange(workflow.photographView("search-space")));
    workflow.openView("draw");
    assertTrue(hasOrange(workflow.photographView("protein-graph")));
    assertEquals(
        workflow.column("draw", 1, "source").size(),
        Files.readAllLines(workflow.folder().resolve("graph.dot")).stream()
            .filter(line -> line.contains(" -> "))
            .count());
  }
}

package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** Files that path variables name, and those that a Hub forbids. */
public class FilesTest {
  private static final String DIGEST = "digest: FastaDigester\n  fasta = other.fasta\n";
  private static final String WRITE = "build: GraphBuilder digest\nexport: GraphWriter build\n";
  private static final String NAME = "a b+c#d%20.fasta";

  @Rule public final Workflow workflow = new Workflow();

  private void setPath(String node, String key, String category, String specifier, Object path)
      throws IOException {
    Knime.shared().call("overrideByPath", node, key, category, specifier, path);
  }

  private void assertReads(String category, String specifier, Object path) throws IOException {
    workflow.build(DIGEST);
    setPath("digest", "fasta-path", category, specifier, path);
    workflow.run();
    assertEquals(List.of("AAAAAAAK"), workflow.column("digest", 1, "peptide"));
    assertEquals("xstring other.fasta", workflow.stored("digest", "fasta"));
  }

  @Test
  public void aPathVariableTakesThePlaceOfTheChosenFiles() throws IOException {
    workflow.write("other.fasta", ">B\nCCCCCCCK");
    Path file = workflow.write("data/" + NAME, ">A\nAAAAAAAK");
    assertReads("LOCAL", "", file);
    assertReads("RELATIVE", "knime.workflow", "data/" + NAME);
    assertReads("RELATIVE", "knime.workflow.data", NAME);
    assertReads("RELATIVE", "knime.workflow.data", "/" + NAME);
    assertReads("CUSTOM_URL", "1000", file.toUri());
    if (Knime.hasScreen()) {
      workflow.openDialog("digest");
      assertFalse(workflow.isEditable("fasta"));
      assertEquals("", workflow.pressApply());
      workflow.run();
      assertEquals(List.of("AAAAAAAK"), workflow.column("digest", 1, "peptide"));
    }
  }

  @Test
  public void aPathVariableNamesTheFileToWrite() throws IOException {
    workflow.write("other.fasta", ">B\nCCCCCCCK");
    workflow.build(DIGEST + WRITE);
    setPath("export", "output-file-path", "RELATIVE", "knime.workflow.data", "new/a b.graphml");
    workflow.run();
    assertTrue(Files.exists(workflow.folder().resolve("data/new/a b.graphml")));
  }

  @Test
  public void aPathOnAConnectedFileSystemIsRefused() throws IOException {
    workflow.write("other.fasta", ">B\nCCCCCCCK");
    workflow.build(DIGEST);
    setPath("digest", "fasta-path", "CONNECTED", "ssh", "/db/yeast.fasta");
    String message = workflow.failure("digest");
    assertTrue(message, message.contains("/db/yeast.fasta lies on a connected file system"));
  }

  @Test
  public void aJobOnAHubStaysWithinItsWorkflow() throws IOException {
    workflow.write("other.fasta", ">B\nCCCCCCCK");
    Path outside = workflow.write("../outside.fasta", ">A\nAAAAAAAK").normalize();
    String refusal =
        ": Direct access to the local file system is not allowed on KNIME Hub. Put the file into"
            + " the workflow's data folder, or give a knime:// URL.";
    Knime.shared().call("createAsHubJob", workflow.folder());
    Recipe.build(Knime.shared(), DIGEST + WRITE + "  output-file = data/graph.graphml");
    workflow.run();
    workflow.set("export", "output-file", "../graph.graphml");
    assertEquals("Execute failed: ../graph.graphml" + refusal, workflow.failure("export"));
    for (Object location : List.of(outside, outside.toUri(), "data/../../outside.fasta")) {
      workflow.set("digest", "fasta", location);
      assertEquals("Execute failed: " + location + refusal, workflow.failure("digest"));
    }
  }
}

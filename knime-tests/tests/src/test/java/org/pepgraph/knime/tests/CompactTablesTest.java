package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

public class CompactTablesTest {
  private static final Path SAVED = Folders.project("knime-tests/fixtures/compact-tables");
  private static final String GRAPH_FILE = "Peptide_Protein Graph Builder (#2)/port_1/data.zip";
  static final String FIVE_NODES =
      """
      digest: FastaDigester
        fasta = db.fasta
      build: GraphBuilder digest
      split: ComponentSplitter build
      classify: IsomorphismClassifier split
      count: GraphStatistics classify
      """;

  @Rule public final Workflow workflow = new Workflow();
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** Random proteins, of which each gives about 90 peptides. */
  private void writeDatabase(int proteins) throws IOException {
    Random random = new Random(1);
    StringBuilder fasta = new StringBuilder();
    for (int protein = 0; protein < proteins; protein++) {
      fasta.append(">P").append(protein).append('\n');
      random.ints(500, 0, 20).forEach(i -> fasta.append("ACDEFGHIKLMNPQRSTVWY".charAt(i)));
      fasta.append('\n');
    }
    workflow.write("db.fasta", fasta.toString());
  }

  private List<Boolean> compactAfterRunning() throws IOException {
    workflow.build(FIVE_NODES);
    workflow.run();
    return List.of(
        workflow.isCompact("digest", 1),
        workflow.isCompact("build", 1),
        workflow.isCompact("split", 4),
        workflow.isCompact("classify", 1));
  }

  @Test
  public void onlyLargeTablesAreCompactAndOnlyIfAllowed() throws IOException {
    writeDatabase(500);
    assertEquals(List.of(false, false, false, false), compactAfterRunning());
    writeDatabase(1200);
    assertEquals(List.of(true, true, true, true), compactAfterRunning());
    workflow.compactFrom("false");
    assertEquals(List.of(false, false, false, false), compactAfterRunning());
    workflow.compactFrom("many");
    workflow.build(FIVE_NODES);
    assertEquals(
        "Execute failed: In knime.ini, -Dpepgraph.compact must be false or a number of peptides,"
            + " not 'many'.",
        workflow.failure("digest"));
  }

  @Test
  public void resultsLeaveTheHeapWhenMemoryIsLow() throws IOException {
    writeDatabase(20_000);
    workflow.build(FIVE_NODES);
    workflow.run();
    String statistics = workflow.table("count", 1);
    long held = Long.parseLong(Knime.shared().call("heap", false));
    long released = Long.parseLong(Knime.shared().call("heap", true));
    // Ten million residues, and nine bytes for each of two million peptides.
    assertTrue(held + " MB, then " + released, held - released >= 25);
    workflow.set("build", "max-length", 50);
    workflow.run();
    assertEquals(statistics, workflow.table("count", 1));
  }

  @Test
  public void aWorkflowThatWasSavedInTheFirstFormatOpensAndGoesOn() throws IOException {
    Trees.copy(SAVED, workflow.folder(), "");
    workflow.load(workflow.folder());
    assertTrue(workflow.isCompact("split", 4));
    workflow.assertTables(SAVED.resolve("expected"));
    workflow.set("split", "dataset-column", "dataset");
    workflow.run();
    workflow.save();
    workflow.load(workflow.folder());
    workflow.assertTables(SAVED.resolve("expected"));
  }

  @Test
  public void aDamagedFileIsNamedAndItsNodeRunsAgain() throws IOException {
    assertRefused(bytes -> bytes[bytes.length / 2] ^= 1, "this Pepgraph table is damaged");
  }

  @Test
  public void aNewerFileIsNamedAndItsNodeRunsAgain() throws IOException {
    assertRefused(bytes -> bytes["Pepgraph table".length()]++, "saved by a newer Pepgraph");
  }

  private void assertRefused(Consumer<byte[]> change, String cause) throws IOException {
    Trees.copy(SAVED, workflow.folder(), "");
    byte[] bytes = Files.readAllBytes(SAVED.resolve(GRAPH_FILE));
    change.accept(bytes);
    Files.write(workflow.folder().resolve(GRAPH_FILE), bytes);
    String message =
        assertThrows(IOException.class, () -> workflow.load(workflow.folder())).getMessage();
    assertTrue(message, message.contains(cause));
    assertEquals("EXECUTED", workflow.state("digest"));
    assertEquals("CONFIGURED", workflow.state("build"));
    workflow.run();
    workflow.assertTables(SAVED.resolve("expected"));
  }

  /** A class that is gone fails to link just as a member that KNIME has changed. */
  @Test
  public void tablesArePlainWhereTheCompactOnesDoNotLink() throws IOException {
    writeDatabase(5);
    List<Path> bundles = new ArrayList<>();
    for (Path bundle : Installation.bundles()) {
      Path copy = Files.copy(bundle, temporary.getRoot().toPath().resolve(bundle.getFileName()));
      try (FileSystem jar = FileSystems.newFileSystem(copy)) {
        Files.deleteIfExists(jar.getPath("org/pepgraph/knime/CompactRows$Cursor.class"));
      }
      bundles.add(copy);
    }
    workflow.build(FIVE_NODES);
    workflow.run();
    String plain = workflow.table("classify", 1);
    Knime.shared().call("close");
    Path scratch = temporary.newFolder().toPath();
    try (Knime other = Knime.start(scratch, bundles, List.of("-Dpepgraph.compact=0"))) {
      other.call("create", workflow.folder());
      Recipe.build(other, FIVE_NODES);
      assertEquals("true", other.call("execute"));
      assertFalse(other.call("storage", "digest", 1).equals("CompactTable"));
      assertEquals(plain, other.call("table", "classify", 1));
      assertEquals(
          "Compact tables do not fit this KNIME, so large tables take longer. Update Pepgraph.",
          other.call("message", "build"));
    }
  }
}

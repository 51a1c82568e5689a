package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;

/** Files, variables and the dialog, on the node that has them all. */
public class FastaDigesterNodeTest {
  @Rule public final Workflow workflow = new Workflow();

  private List<String> peptides() throws IOException {
    workflow.run();
    return workflow.column("digest", 1, "peptide");
  }

  @Test
  public void withoutAFileItCannotBeConfigured() throws IOException {
    workflow.build("digest: FastaDigester");
    assertEquals("IDLE", workflow.state("digest"));
    assertEquals(
        "FASTA files: choose a file, or connect the file port.", workflow.message("digest"));
  }

  @Test
  public void readsPathsUrlsAndTheFilePortTogether() throws IOException {
    workflow.write("data/a 100%.fasta", ">A\nAAAAAAK\n");
    workflow.write("data/c d.fasta", ">C\nCCCCCCK\n");
    Path absolute = workflow.write("d.fasta", ">D\nDDDDDDK\n");
    Path ported = workflow.write("e f.fasta", ">E\nEEEEEEK\n");
    workflow.build(
        """
        files: Files
          uris = %s
        digest: FastaDigester files
          fasta = data/a 100%%.fasta|knime://knime.workflow/data/c d.fasta|%s
        """
            .formatted(ported.toUri(), absolute));
    assertEquals(List.of("AAAAAAK", "CCCCCCK", "DDDDDDK", "EEEEEEK"), peptides());
  }

  @Test
  public void theFilePortAloneSuffices() throws IOException {
    Path ported = workflow.write("e.fasta", ">E\nEEEEEEK\n");
    workflow.build("files: Files\n uris = " + ported.toUri() + "\ndigest: FastaDigester files");
    assertEquals(List.of("EEEEEEK"), peptides());
  }

  @Test
  public void readsFromAServer() throws IOException {
    byte[] fasta = ">H\nHHHHHHK\n".getBytes(StandardCharsets.UTF_8);
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/h.fasta",
        exchange -> {
          exchange.sendResponseHeaders(200, fasta.length);
          exchange.getResponseBody().write(fasta);
          exchange.close();
        });
    server.start();
    try {
      String folder = "http://127.0.0.1:" + server.getAddress().getPort();
      workflow.build("digest: FastaDigester\n fasta = " + folder + "/h.fasta");
      assertEquals(List.of("HHHHHHK"), peptides());
      workflow.set("digest", "fasta", folder + "/absent.fasta");
      assertEquals(
          "Execute failed: " + folder + "/absent.fasta: no such file.", workflow.failure("digest"));
    } finally {
      server.stop(0);
    }
  }

  @Test
  public void badFilesAreNamedWithTheCause() throws IOException {
    workflow.build("digest: FastaDigester\n fasta = absent.fasta");
    Path absent = workflow.folder().resolve("absent.fasta");
    assertEquals("Execute failed: " + absent + ": no such file.", workflow.failure("digest"));
    workflow.set("digest", "fasta", "knime://knime.workflow/absent.fasta");
    assertEquals("Execute failed: " + absent + ": no such file.", workflow.failure("digest"));
    workflow.set("digest", "fasta", "knim://a.fasta");
    assertEquals(
        "Execute failed: knim://a.fasta: unknown protocol: knim.", workflow.failure("digest"));
  }

  @Test
  public void variablesOfPlainTypesOverrideSettings() throws IOException {
    workflow.write("a.fasta", ">A\nAAIKAALKCCCCR\n");
    workflow.build(
        """
        digest: FastaDigester
          fasta <- a.fasta
          min-length <- 4
          missed-cleavages <- 0
          enzyme <- Lys-C
          i-equals-l <- true
        """);
    // AALK is the same peptide as AAIK.
    assertEquals(List.of("AAIK", "CCCCR"), peptides());
  }

  @Test
  public void aLongRunShowsProgressAndCanBeCancelled() throws IOException {
    Random random = new Random(1);
    StringBuilder fasta = new StringBuilder(">long\n");
    random.ints(100_000, 0, 20).forEach(i -> fasta.append("ACDEFGHIKLMNPQRSTVWY".charAt(i)));
    workflow.write("long.fasta", fasta.toString());
    workflow.build("digest: FastaDigester\n fasta = long.fasta\n digestion = unspecific");
    workflow.cancel("digest");
    assertEquals("CONFIGURED", workflow.state("digest"));
    assertEquals("Execution canceled", workflow.message("digest"));
  }

  @Test
  public void theDialogStoresWhatWasEnteredAndRefusesTheImpossible() throws IOException {
    workflow.build("digest: FastaDigester");
    workflow.openDialog("digest");
    workflow.enter("fasta", "data/a.fasta\nknime://knime.workflow/data/b.fasta.gz\n");
    workflow.enter("enzyme", "asp-n");
    workflow.enter("min-length", "0");
    assertEquals("Minimum length: 0 is not between 1 and 1000000.", workflow.pressApply());
    workflow.enter("min-length", "60");
    assertEquals("Maximum length: 50 is less than the minimum length, 60.", workflow.pressApply());
    workflow.enter("min-length", "6");
    assertEquals("", workflow.pressApply());
    assertEquals("xint 6", workflow.stored("digest", "min-length"));
    assertEquals("xstring trypsin,asp-n", workflow.stored("digest", "enzyme"));
    assertEquals("CONFIGURED", workflow.state("digest"));

    workflow.enter("custom-rule", "[KR");
    assertFalse(workflow.isEditable("enzyme"));
    assertTrue(workflow.pressApply().startsWith("Custom rule: '[KR' is not a regular expression"));
    workflow.photograph("FastaDigester-edited");
  }

  @Test
  public void theBatchApplicationTakesAnOptionAndFailsWithFourOnABadFile() throws Exception {
    workflow.write("bad.fasta", "peptide\tprotein\n");
    workflow.build("digest: FastaDigester\n fasta = other.fasta");
    workflow.save();
    Path scratch = Files.createTempDirectory(Installation.TARGET, "batch");
    Trees.copy(workflow.folder(), scratch.resolve("copy"), "");
    int exit =
        Installation.batch(
            scratch,
            "-workflowDir=" + scratch.resolve("copy"),
            "-nosave",
            "-option=1,fasta,bad.fasta,String");
    String console = Files.readString(scratch.resolve("console.log"));
    assertEquals(console, 4, exit);
    assertTrue(console, console.contains("bad.fasta, line 1: "));
    assertFalse(console, console.contains("\tat "));
  }
}

package org.pepgraph.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

public class RefusalsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path out;

  @Before
  public void splitFilesAcrossTasks() {
    LocalSpark.splitAt(40);
    out = folder.getRoot().toPath().resolve("out");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), text);
  }

  private void assertRefusedAlike(int exit, String cause, Object... words) {
    Outcome single = Outcome.onOneMachine(out, words);
    Outcome spark = Outcome.onSpark(out, words);
    assertEquals(spark.err(), exit, spark.exit());
    assertEquals(single.messages("Error"), spark.messages("Error"));
    assertTrue(spark.err(), spark.err().contains(cause));
    assertEquals(List.of(), spark.names());
  }

  @Test
  public void theFirstFaultIsNamedWithItsLineWhicheverTaskMeetsIt() throws IOException {
    String good = ">a\r\nAAAAAAAK\r\n\r\n".repeat(9);
    Path fasta = file("a.fasta", good + ">b\nAA1K\n" + good + ">\nAAK\n");
    assertRefusedAlike(1, "line 29: '1'", "--fasta", fasta);
  }

  @Test
  public void filesThatAreNoFastaAreRefusedAsOnOneMachine() throws IOException {
    assertRefusedAlike(
        1, "not a FASTA", "--fasta", file("a.tsv", "a\tb\n".repeat(30) + ">a\nAK\n"));
    assertRefusedAlike(1, "empty", "--fasta", file("empty.fasta", ""));
    assertRefusedAlike(1, "no such file", "--fasta", out.resolveSibling("absent.fasta"));
    assertRefusedAlike(1, "a folder", "--fasta", folder.newFolder());
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(Files.readAllBytes(Folders.project("examples/synthetic.fasta")));
    }
    Path cut = Files.write(file("cut.gz", ""), Arrays.copyOf(packed.toByteArray(), 2000));
    assertRefusedAlike(1, "cut off", "--fasta", cut);
  }

  @Test
  public void slipsInFlagsAreRefusedAsOnOneMachine() {
    assertRefusedAlike(2, "--enzyme", "--fasta", "a", "--enzyme", "tripsin");
    assertRefusedAlike(2, "--max-length", "--fasta", "a", "--min-length", "7,60");
    assertRefusedAlike(2, "--min-length", "--fasta", "a", "--min-length", "");
  }

  @Test
  public void earlierResultsAreReplacedOnlyByCompleteOnes() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("statistics.tsv"), "earlier");
    Outcome failed = Outcome.onSpark(out, "--fasta", file("bad.txt", ">a\nA?\n"));
    assertEquals(List.of("statistics.tsv"), failed.names());
    assertEquals("earlier", Files.readString(out.resolve("statistics.tsv")));

    file("a.fasta", ">a\nAAAAAAAK\n");
    file("b.fasta", ">b\nCCCCCCCK\n");
    Outcome run = Outcome.onSpark(out, "--fasta", "file:" + folder.getRoot() + "/*.fasta");
    assertEquals(List.of("2"), Tsv.column(run.file("statistics.tsv"), "graphs"));
    assertEquals(List.of("classes.tsv", "statistics.tsv"), run.names());
  }

  @Test
  public void aTargetThatCannotTakeTheResultsIsRefused() throws IOException {
    Path fasta = file("classes.tsv", ">a\nAAAAAAAK\n");
    assertTrue(Outcome.onSpark(fasta, "--fasta", fasta).err().contains("a file, not a folder"));
    assertTrue(Outcome.onSpark(fasta.getParent(), "--fasta", fasta).err().contains("is an input"));
    assertEquals(">a\nAAAAAAAK\n", Files.readString(fasta));
  }
}

package org.pepgraph.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

/** Holds the results on Spark against those of {@code pepgraph analyze}. */
public class SameResultsTest {
  private static final Path EXAMPLE = Folders.project("examples/synthetic.fasta");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Outcome spark;
  private Outcome single;

  @Before
  public void splitFilesAcrossTasks() {
    LocalSpark.splitAt(1 << 20);
  }

  private void assertSame(Object... words) throws IOException {
    single = Outcome.onOneMachine(folder.newFolder().toPath(), words);
    spark = Outcome.onSpark(folder.newFolder().toPath(), words);
    assertEquals(single.text("statistics.tsv"), spark.text("statistics.tsv"));
    assertEquals(single.text("classes.tsv"), spark.text("classes.tsv"));
    assertEquals(summary(single), summary(spark));
    if (List.of(words).contains("--write-graph")) {
      assertEquals(single.text("graph.tsv").lines().toList(), graphAsText());
    }
  }

  private static List<String> summary(Outcome run) {
    return run.out().lines().filter(line -> !line.startsWith("Wrote ")).toList();
  }

  private List<String> graphAsText() {
    Dataset<Row> graph = LocalSpark.SESSION.read().parquet(spark.file("graph.parquet").toString());
    List<String> lines = new ArrayList<>(List.of(String.join("\t", graph.columns())));
    List<Row> rows = new ArrayList<>(graph.collectAsList());
    rows.sort(
        Comparator.<Row>comparingInt(row -> row.getInt(1)).thenComparingInt(row -> row.getInt(2)));
    for (Row row : rows) {
      lines.add(
          String.join(
              "\t",
              row.getString(0) + "\t" + row.getInt(1) + "\t" + row.getInt(2),
              String.join(";", row.<String>getList(3)),
              String.join(",", row.<String>getList(4)),
              row.getBoolean(5) + "\t" + row.getInt(6) + "\t" + row.getString(7)));
    }
    return lines;
  }

  private Path fasta(String name, String text) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), text);
  }

  @Test
  public void theExampleAtSeveralLengthsWithItsGraph() throws IOException {
    LocalSpark.splitAt(15_000);
    assertSame("--fasta", EXAMPLE, "--min-length", "7,5", "--write-graph");
    assertEquals(single.messages("Warning"), spark.messages("Warning"));
    assertEquals(List.of("classes.tsv", "graph.parquet", "statistics.tsv"), spark.names());
  }

  @Test
  public void theYeastDatabaseOfThePaperWithItsGiantGraph() throws IOException {
    assertSame(
        "--fasta", Folders.cases("graphs/d2_yeast.fasta"),
        "--fasta", Folders.cases("graphs/d2_ups1.fasta"),
        "--fasta", Folders.cases("graphs/d2_contaminants.fasta.gz"),
        "--min-length", "5");
    assertEquals(single.messages("Warning"), spark.messages("Warning"));
  }

  @Test
  public void otherDigestionsAndNodesThatAreNotCollapsed() throws IOException {
    Path fasta =
        fasta(
            "a.fasta",
            ">a\nMAAIGKDCCLGEK\n>b\nAALGKDCCIGEK*WWWWK\n>c\nAALGKDCCIGEK*WWWWK\n>d\nMWWWWKPR\n");
    String flags =
        "--i-equals-l --enzyme lys-c/p,glu-c --missed-cleavages 1 --min-length 3 --max-length 9"
            + " --initiator-methionine both --no-collapse-proteins --no-collapse-peptides"
            + " --write-graph --fasta";
    assertSame(Stream.concat(Stream.of(flags.split(" ")), Stream.of(fasta)).toArray());
  }

  @Test
  public void decoysContaminantsAndRepeatedAccessionsInFilesOfAllKinds() throws IOException {
    Path split =
        fasta(
            "a.fasta",
            "\ufeff# a comment that is longer than the bytes of one task, with > in it\r\n"
                + ">sp|P1|ONE\r\nAAAAAAAK\r\nCCCCCCCK\r\n>sp|P2|TWO x>y\rCCCCCCCK\r>tr|P2|TOO\nDDDDDDDK\n"
                + ">X\nEEEEEEEK\n>X#2\nFFFFFFFK\n>X!\nFFFFFFFK\n>empty\n>rev_P1\nAAAAAAAK\n>a;b\nMMMMMMMK");
    Path wide = folder.getRoot().toPath().resolve("b.fasta");
    Files.writeString(
        wide, ">X\nGGGGGGGK\n>X\neeeeeeek\n>CON__K\nAAAAAAAK\n", StandardCharsets.UTF_16);
    Path packed = folder.getRoot().toPath().resolve("c.fasta");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(
          ">X\nHHHHHHHKCCCCCCCK\n>caf\u00e9\nGGGGGGGK\n".getBytes(StandardCharsets.ISO_8859_1));
    }
    LocalSpark.splitAt(30);
    assertSame(
        "--fasta",
        split,
        wide,
        packed,
        "--short-accessions",
        "--drop-contaminants",
        "--write-graph");
    assertEquals(single.messages("Warning"), spark.messages("Warning"));
    assertEquals(spark.err(), 8, spark.messages("Warning").size());
  }

  @Test
  public void aDatabaseWithoutAnyTarget() throws IOException {
    assertSame("--fasta", fasta("a.fasta", ">rev_a\nAAAAAAAK\n"), "--write-graph");
    assertTrue(spark.err(), spark.err().contains("the graph is empty"));
  }

  @Test
  public void aPeptideOfThousandsOfProteinsInAGraphTooLargeToClassify() throws IOException {
    StringBuilder text = new StringBuilder(">alone\nWWWWWWWK\n");
    for (int i = 0; i < 3000; i++) {
      text.append(">p").append(i).append("\nAAAAAAAK");
      Integer.toString(i).chars().forEach(digit -> text.append("CDEFGHILMN".charAt(digit - '0')));
      text.append("YYYYYYK\n");
    }
    Path fasta = fasta("hub.fasta", text.toString());
    single = Outcome.onOneMachine(folder.newFolder().toPath(), "--fasta", fasta);
    spark =
        Outcome.onSpark(folder.newFolder().toPath(), "--fasta", fasta, "--max-class-edges", 5999);
    assertEquals(single.text("statistics.tsv"), spark.text("statistics.tsv"));
    assertEquals(
        single.text("classes.tsv").replaceAll("G3000\\.3001\\.6000-\\w+", ""),
        spark.text("classes.tsv"));
    assertTrue(spark.err(), spark.err().contains("without an id: 1 (6000 edges)"));
  }
}

package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class FilterTest {
  /** A is expressed; B has a specific peptide; C and D have only each other; E hides behind A. */
  private static final String EDGES = "peptide\tprotein\n1\tA\n1\tE\n2\tB\n3\tC\n3\tD\n4\tx.y\n";

  private static final String MAP = "A\tTA\r\nA\tTA2\r\nB\tTB\r\nC\tTC\r\nE\tTE\r\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String content) throws IOException {
    return Files.writeString(folder.newFile().toPath(), content);
  }

  private Cli filter(String edges, String transcripts, String map, String... flags)
      throws IOException {
    Stream<Object> words =
        Stream.of(
            "filter",
            "--edges",
            file(edges),
            "--transcripts",
            file(transcripts),
            "--protein-to-transcript",
            file(map),
            "--contaminant-tag",
            ".");
    return Cli.run(
        folder.newFolder().toPath(), Stream.concat(words, Arrays.stream(flags)).toArray());
  }

  private Cli matrix(String cells) throws IOException {
    return Cli.run(
        folder.newFolder().toPath(),
        "analyze",
        "--write-graph",
        "--matrix",
        file(cells),
        "--peptide-ids",
        file("007\n1e3\n"),
        "--protein-ids",
        file("A\nB\nC"));
  }

  private static List<String> kept(Cli run) throws IOException {
    return run.column("edges.tsv", "protein");
  }

  @Test
  public void theThreeModesRemoveLessAndLess() throws IOException {
    Cli all = filter(EDGES, "TA2 other", MAP, "--remove", "all");
    assertEquals(List.of("A", "x.y"), kept(all));
    assertEquals(List.of("2", "3"), all.column("removed_peptides.tsv", "peptide"));
    assertEquals(
        List.of(
            "no expressed transcript",
            "no expressed transcript",
            "not in the map",
            "no expressed transcript"),
        all.column("removed_proteins.tsv", "reason"));
    assertTrue(all.err(), all.err().contains("map lacks, taken as unsupported: 1 (D)"));
    assertEquals(List.of("50", "100"), all.column("statistics.tsv", "specific_percent"));
    assertEquals(
        List.of("A", "B", "x.y"), kept(filter(EDGES, "TA2", MAP, "--remove", "shared-only")));
    assertEquals(
        List.of("A", "B", "C", "D", "x.y"),
        kept(filter(EDGES, "TA2", MAP, "--remove", "shared-no-remove")));
  }

  @Test
  public void nothingToRemoveRemovesNothing() throws IOException {
    for (String mode : List.of("all", "shared-only", "shared-no-remove")) {
      assertEquals(
          EDGES,
          Files.readString(
              filter(EDGES, "TA TB\nTC\tTE", MAP + "D\tTC", "--remove", mode).file("edges.tsv")));
    }
  }

  @Test
  public void anExpressionTableIsCutAtTheThreshold() throws IOException {
    String salmon = "Name\tLength\tTPM\nTA\t900\t0.5\nTB\t900\t2\nTC\t900\t1\n";
    assertEquals(List.of("B", "C", "x.y"), kept(filter(EDGES, salmon, MAP, "--remove", "all")));
    assertEquals(
        List.of("B", "x.y"),
        kept(filter(EDGES, salmon, MAP, "--remove", "all", "--min-expression", "1.5")));
    filter(EDGES, "TA\t0.5\n", MAP)
        .assertRefused(1, "line 1: this looks like a table of expression values");
    filter(EDGES, salmon + "TE\t900\thigh\n", MAP).assertRefused(1, "line 5: in the column 'TPM'");
    filter(EDGES, salmon, MAP, "--expression-column", "FPKM")
        .assertRefused(1, "there is no column 'FPKM'");
  }

  @Test
  public void theMapMayHaveAHeaderOrBeEnsemblOrGencodeHeaders() throws IOException {
    String edges = "peptide,protein\n1,ENSP1\n1,ENSP2\n";
    for (String map :
        List.of(
            "Transcript stable ID,Protein stable ID\nENST1.4,ENSP1.1\nENST2.4,ENSP2.1\n",
            ">ENSP1.1 pep gene:G transcript:ENST1.4 transcript_biotype:x\nM\n>ENSP2.1 transcript:ENST2.4\nM",
            ">ENSP1.1|ENST1.4|ENSG1.1|-\nM\n>ENSP2.1|ENST2.4|ENSG1.1|-\nM")) {
      assertEquals(List.of("ENSP2"), kept(filter(edges, "ENST2.9", map, "--ignore-versions")));
      Cli exact = filter(edges, "ENST2.9", map);
      assertEquals(List.of("ENSP1", "ENSP2"), kept(exact));
      assertTrue(
          exact.err(),
          exact
              .err()
              .contains("ids probably differ in kind: compare 'ENSP1' with the map's 'ENSP1.1'"));
    }
  }

  @Test
  public void aMatrixKeepsItsNamesAndItsProteinsWithoutPeptides() throws IOException {
    for (String cells :
        List.of("1\t0\t0\n2\t1\t0\n", "1;0;0\r\n\r\n0,5;1;0.0;\r\n", "1,0,0\n\"1\", 1,0")) {
      Cli run = matrix(cells);
      assertEquals(List.of("007", "1e3", ""), run.column("graph.tsv", "peptides"));
      assertEquals(List.of("A", "A,B", "C"), run.column("graph.tsv", "protein_nodes"));
      assertEquals(List.of("1"), run.column("statistics.tsv", "single_protein_components"));
    }
  }

  @Test
  public void aFaultyMatrixIsNamedByLine() throws IOException {
    matrix("1\t0\t0\n1\t1\n").assertRefused(1, "line 2: the row has 2 cells, but");
    matrix("1\t0\t0\n1\tx\t0\n").assertRefused(1, "line 2: cell 2, 'x', is not a number");
    matrix("1\t0\t0\n1\t\t0\n").assertRefused(1, "line 2: cell 2, '', is not a number");
    matrix("A\tB\tC\n1\t0\t0\n").assertRefused(1, "must have no header");
    matrix("1\t0\t0").assertRefused(1, "the matrix ends after 1 rows");
    matrix("1\t0\t0\n".repeat(3)).assertRefused(1, "line 3: this is row 3");
    matrix("1\t0\n".repeat(3)).assertRefused(1, "swapped?");
  }

  @Test
  public void aFilteredPeptideTableKeepsItsIntensities() throws IOException {
    Cli run =
        Cli.run(
            folder.newFolder().toPath(),
            "filter",
            "--peptides",
            file("peptide\tproteins\ts1\nAAK\tA;E\t5\nCCK\tC\t6\n"),
            "--transcripts",
            file("TA"),
            "--protein-to-transcript",
            file(MAP),
            "--remove",
            "all");
    assertEquals(List.of("A"), run.column("peptides.tsv", "proteins"));
    assertEquals(List.of("5"), run.column("peptides.tsv", "s1"));
  }
}

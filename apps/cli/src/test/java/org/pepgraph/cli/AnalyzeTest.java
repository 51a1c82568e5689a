package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

public class AnalyzeTest {
  private static final Path FASTA = Folders.project("examples/synthetic.fasta");
  private static final Path PEPTIDES = Folders.project("examples/synthetic_peptides.tsv");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Cli run(Object... words) throws IOException {
    return Cli.run(folder.newFolder().toPath(), words);
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), content);
  }

  @Test
  public void digestWritesEachPeptideWithItsProteins() throws IOException {
    Path fasta = file("db.fasta", ">B\nAAKCCE\n>A;1\nAAKDD");
    Cli run =
        run(
            "digest",
            "--fasta",
            fasta,
            "--enzyme",
            "Lys-C",
            "--enzyme",
            "GluC",
            "--min-length",
            2,
            "--missed-cleavages",
            0);
    assertEquals(
        "peptide\tproteins\nAAK\tA\\;1;B\nCCE\tB\nDD\tA\\;1\n",
        Files.readString(run.file("peptides.tsv")));
  }

  @Test
  public void aDatabaseKeepsProteinsWhoseNamesMeanNothingInATable() throws IOException {
    Path fasta = file("db.fasta", ">NA\nAAAAAAK\n>null\nCCCCCCK\n>A\nDDDDDDK");
    assertEquals(
        List.of("3"), run("analyze", "--fasta", fasta).column("statistics.tsv", "protein_nodes"));
  }

  @Test
  public void anExperimentGivesEveryDatasetInOrder() throws IOException {
    Cli run = run("analyze", "--fasta", FASTA, "--peptides", PEPTIDES);
    assertEquals(
        List.of(
            "database", "identified", "high_vs_control", "low_vs_control", "low_vs_high", "pooled"),
        run.column("statistics.tsv", "dataset"));
    assertEquals(List.of(), run.rows("unmatched.tsv"));
    // The example's own protein column is complete, so it must give what mapping gives.
    assertEquals(
        run.rows("statistics.tsv").subList(1, 6),
        run("analyze", "--peptides", PEPTIDES).rows("statistics.tsv"));
  }

  @Test
  public void aDesignFileAndAReferenceChooseTheComparisons() throws IOException {
    Path peptides = file("p.csv", "peptide,proteins,x,y,z\nAAAAAAK,A,1,4,9\n");
    Path design = file("d.csv", "My design\nSample;Condition\nx;b\ny;a\nz;\n");
    Cli run =
        run(
            "analyze",
            "--peptides",
            peptides,
            "--design",
            design,
            "--reference",
            "b",
            "--write-graph");
    assertEquals(List.of("identified", "a_vs_b"), run.column("graph.tsv", "dataset"));
    assertEquals(List.of("", "4"), run.column("graph.tsv", "ratio"));
  }

  @Test
  public void namesOfEdgesAreOpaque() throws IOException {
    Path edges = file("e.tsv", "protein\tpeptide\nrev_A;B\tak\nrev_A;B\tAK\nC\tAK\nnull\tnull\n");
    Cli run = run("analyze", "--edges", edges, "--write-graph");
    assertEquals(List.of("AK", "null", "ak"), run.column("graph.tsv", "peptides"));
    assertEquals(
        List.of("C,rev_A\\;B", "null", "rev_A\\;B"), run.column("graph.tsv", "protein_nodes"));
  }

  @Test
  public void compareWritesTable2AndBothStatistics() throws IOException {
    Path canonical = file("a.fasta", ">P1\nAAAAAAKCCCCCCK");
    Path isoforms = file("b.fasta", ">P1\nAAAAAAKCCCCCCK\n>P1-2\nAAAAAAK");
    Cli run = run("compare", "--fasta", canonical, "--with", isoforms);
    assertEquals(List.of("2", "1", "0", "0", "3"), run.column("uniqueness.tsv", "first_unique"));
    assertEquals(List.of("1", "2"), run.column("statistics.tsv", "protein_nodes"));
  }

  @Test
  public void badInputExitsWith1AndLeavesNothing() throws IOException {
    run("analyze", "--fasta", file("empty.fasta", ""))
        .assertRefused(1, "empty.fasta: the file is empty");
    run("analyze", "--fasta", PEPTIDES).assertRefused(1, "line 1: this is not a FASTA file");
    run("digest", "--fasta", "absent.fasta").assertRefused(1, "absent.fasta: no such file");
    run("analyze", "--edges", file("e.tsv", "peptide\tgene\na\tb\n"))
        .assertRefused(1, "e.tsv, line 1: Protein column");
    run("analyze", "--edges", file("f.tsv", "peptide\tprotein\na\tb\tc\n"))
        .assertRefused(1, "f.tsv, line 2: the row has 3 cells");
    run("analyze", "--peptides", file("p.tsv", "peptide\nAAAAAAK\n"))
        .assertRefused(1, "Give the database with --fasta");
    // This one fails after unmatched.tsv has been written.
    run("analyze", "--fasta", FASTA, "--peptides", PEPTIDES, "--reference", "x")
        .assertRefused(1, "control, high, low");
  }

  @Test
  public void badUsageExitsWith2() throws IOException {
    run("analyze").assertRefused(2, "Give --fasta");
    run("digest").assertRefused(2, "--fasta: choose a file");
    run("analyse", "--fasta", FASTA).assertRefused(2, "analyse");
    run("analyze", "--fasta", FASTA, "--enzyme", "papain")
        .assertRefused(2, "--enzyme: 'papain' is not one of trypsin");
    run("analyze", "--fasta", FASTA, "--min-length", "7,60")
        .assertRefused(2, "--max-length: 50 is less than");
    run("digest", "--fasta", FASTA, "--missed-cleavages", "-1")
        .assertRefused(2, "-1 is not between 0 and");
    run("digest", "--fasta", FASTA, "--custom-rule", "[K")
        .assertRefused(2, "not a regular expression");
  }

  @Test
  public void aFailedRunLeavesEarlierResultsAlone() throws IOException {
    Cli first = run("analyze", "--fasta", FASTA, "--peptides", PEPTIDES);
    String positions = Files.readString(first.file("positions.tsv"));
    int files = first.folder().toFile().list().length;
    assertEquals(
        1,
        Cli.run(
                first.folder(),
                "analyze",
                "--fasta",
                file("x.fasta", ">x\nK"),
                "--peptides",
                PEPTIDES,
                "--reference",
                "x")
            .exit());
    assertEquals(positions, Files.readString(first.file("positions.tsv")));
    assertEquals(files, first.folder().toFile().list().length);
  }

  @Test
  public void anInputIsNeverReplaced() throws IOException {
    Path input = Files.copy(PEPTIDES, folder.getRoot().toPath().resolve("peptides.tsv"));
    assertEquals(2, Cli.run(input.getParent(), "read", "--peptides", input).exit());
    assertEquals(-1, Files.mismatch(PEPTIDES, input));
  }

  @Test
  public void everyCommandExplainsAllItsFlags() throws IOException {
    for (Command command : Pepgraph.commands().toList()) {
      Cli help = run(command.name(), "--help");
      assertEquals(0, help.exit());
      command
          .settings()
          .forEach(
              setting ->
                  assertTrue(setting.key(), help.out().contains(SettingFlags.name(setting))));
    }
  }
}

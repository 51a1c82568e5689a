package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

/** The quantify command on synthetic data, and on bad input. */
public class QuantifyTest {
  private static final Path FASTA = Folders.project("examples/synthetic.fasta");
  private static final Path PEPTIDES = Folders.project("examples/synthetic_peptides.tsv");
  private static final String SMALL =
      """
      peptide,proteins,a,b,c,d
      AAAK,P1,100,200,400,800
      CCCK,P1,1000,2000,4000,8000
      DDDK,P2,500,500,500,500
      EEEK,P3,300,310,,
      FFFK,P3,600,620,0,0
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String text) throws IOException {
    return Files.writeString(folder.newFile().toPath(), text);
  }

  private Cli quantify(Path peptides, Object... flags) throws IOException {
    return Cli.run(
        folder.newFolder().toPath(),
        Stream.concat(Stream.of("quantify", "--peptides", peptides), Arrays.stream(flags))
            .toArray());
  }

  @Test
  public void everyMethodGivesTheSameFilesForRowsInAnotherOrder() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(PEPTIDES));
    Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
    Path shuffled = file(String.join("\n", lines));
    for (Quantify.Method method : Quantify.Method.values()) {
      Cli first = quantify(PEPTIDES, "--fasta", FASTA, "--method", method, "--max-groups", 1);
      Cli second = quantify(shuffled, "--fasta", FASTA, "--method", method, "--max-groups", 1);
      assertTrue(first.rows("proteins.tsv").size() > 50);
      for (String name : List.of("groups.tsv", "proteins.tsv", "ratios.tsv", "peptides.tsv")) {
        String text = Files.readString(first.file(name));
        assertEquals(text, Files.readString(second.file(name)));
        assertFalse(name, text.contains("NaN") || text.contains("Infinity"));
      }
    }
  }

  @Test
  public void whatIsMissingHasItsReason() throws IOException {
    Cli run = quantify(file(SMALL), "--normalization", "none", "--reference", "a");
    assertEquals(List.of("", "fewer than 2 peptides", ""), run.column("groups.tsv", "reason"));
    assertEquals("protein_group\ta\tb\tc\td", Files.readAllLines(run.file("proteins.tsv")).get(0));
    assertEquals(3, Double.parseDouble(run.column("proteins.tsv", "d").get(0)), 1e-9);
    assertEquals(
        List.of("", "", "", "", "no value in c", "no value in d"),
        run.column("ratios.tsv", "note"));
    assertTrue(run.err(), run.err().contains("No condition has replicates"));
    assertFalse(Files.exists(run.file("gci.tsv")));
  }

  @Test
  public void usesTheRecommendedThresholdOnRequest() throws IOException {
    Cli best = quantify(PEPTIDES, "--best-threshold");
    List<String> recommended = best.column("gci.tsv", "recommended");
    assertEquals(recommended, best.column("gci.tsv", "used"));
    String threshold = best.column("gci.tsv", "threshold").get(recommended.indexOf("true"));
    assertEquals(
        quantify(PEPTIDES, "--weight-threshold", threshold).rows("proteins.tsv"),
        best.rows("proteins.tsv"));
  }

  @Test
  public void theMixtureExplainsEveryOpenIntervalAndNamesResolvingPeptides() throws IOException {
    Cli run =
        quantify(
            PEPTIDES,
            "--fasta",
            FASTA,
            "--method",
            "mixture",
            "--resolving-peptides",
            "--inference",
            "soft");
    assertEquals(
        run.column("groups.tsv", "protein_group"), run.column("proteins.tsv", "protein_group"));
    for (Map<String, String> row : run.rows("ratios.tsv")) {
      assertEquals(
          row.toString(),
          row.get("lower").isEmpty() || row.get("upper").isEmpty(),
          !row.get("note").isEmpty());
    }
    long hidden = Collections.frequency(run.column("groups.tsv", "unique_peptides"), "0");
    assertTrue(hidden > 0);
    assertEquals(
        hidden,
        Collections.frequency(run.column("ambiguities.tsv", "problem"), "no-unique-peptide"));
    assertTrue(run.err(), run.err().contains("--inference has no effect"));
  }

  @Test
  public void farmsRefusesThreeSamplesAndNamesMethodsThatTakeThem() throws IOException {
    Path design = file("sample,condition\na,x\nb,x\nc,y\nd,\n");
    quantify(file(SMALL), "--design", design)
        .assertRefused(1, "Choose the method maxlfq, median or top3");
    assertEquals(
        List.of("y_vs_x", "y_vs_x"),
        quantify(file(SMALL), "--design", design, "--method", "maxlfq")
            .column("ratios.tsv", "comparison"));
  }

  @Test
  public void refusesASampleThatTheDesignLacks() throws IOException {
    quantify(file(SMALL), "--design", file("sample,condition\na,x\nb,x\nc,y\n"))
        .assertRefused(1, "does not list the sample 'd'. Add a row");
  }

  @Test
  public void refusesANegativeIntensityEvenIfASumWouldHideIt() throws IOException {
    quantify(file(SMALL + "AAAK,P1,1,-2,1,1\n"))
        .assertRefused(1, "line 7: in the column 'b', -2.0 is negative. Give linear");
  }

  @Test
  public void refusesLogarithmsEvenOfPsmsThatAreSummed() throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("peptide,proteins,a,b,c,d\n");
    for (int row = 0; row < 300; row++) {
      table.append("A".repeat(1 + random.nextInt(100))).append("K,P1");
      random.doubles(4, 12, 20).forEach(value -> table.append(',').append(value));
      table.append('\n');
    }
    quantify(file(table.toString())).assertRefused(1, "look logarithmic");
    Path small = file("peptide,proteins,a,b,c,d\nAAK,P1,20.1,21,22,23\nCCK,P1,25,26,27,28\n");
    quantify(small).assertRefused(1, "Undo the logarithm");
    assertEquals(1, quantify(small, "--small-intensities").rows("proteins.tsv").size());
  }

  @Test
  public void refusesWhatLeavesNothingToQuantify() throws IOException {
    quantify(file("peptide,proteins\nAAK,P1\n")).assertRefused(1, "at least two samples");
    quantify(file("peptide,a,b\nAAK,100,200\n")).assertRefused(1, "Give the database with --fasta");
    quantify(file("peptide,a,b\nAAK,100,0\n")).assertRefused(1, "no peptide passes the filters");
    quantify(file(SMALL), "--fasta", file(">P\nWWWWK"))
        .assertRefused(1, "no peptide occurs in the database");
    quantify(file(SMALL), "--reference", "z")
        .assertRefused(1, "not one of the conditions: a, b, c, d");
  }
}

package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

/** The commands on protein graphs, from files to files. */
public class VariantsTest {
  private static final Path EXAMPLE = Folders.project("examples/synthetic_uniprot.txt");

  /** ACK, DEF, ACKDEF and, with the variant, ACKPEF. */
  private static final String SMALL =
      """
      ID   X1_TEST
      AC   X1;
      FT   VARIANT         4
      FT                   /note="D -> P"
      FT                   /id="VAR_1"
      SQ   SEQUENCE   6 AA;
           ACKDEF
      //
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Cli run(String command, Path uniprot, Object... flags) throws IOException {
    Object[] words =
        Stream.concat(Stream.of(command, "--uniprot", uniprot), Stream.of(flags)).toArray();
    return Cli.run(folder.newFolder().toPath(), words);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.newFile().toPath(), text);
  }

  private static List<String> cells(Cli cli, String file, String... columns) throws IOException {
    return cli.rows(file).stream()
        .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")).strip())
        .toList();
  }

  @Test
  public void writesCountsPeptidesPathsAndFasta() throws IOException {
    Cli cli = run("variants", file(SMALL), "--min-length", 4);
    assertEquals(
        List.of("X1 4 2 3 4"),
        cells(
            cli,
            "counts.tsv",
            "accession",
            "paths",
            "bounded_paths",
            "paths_no_features",
            "paths_variants_only"));
    assertEquals(
        Math.log10(4), Double.parseDouble(cli.column("counts.tsv", "log10_paths").get(0)), 1e-12);
    assertEquals(
        List.of(
            "missed_cleavages 0 3",
            "missed_cleavages 1 1",
            "length 3 2",
            "length 6 2",
            "variants 0 3",
            "variants 1 1"),
        cells(cli, "breakdown.tsv", "by", "value", "paths"));
    assertEquals(
        "peptide\tproteins\nACKDEF\tX1\nACKPEF\tX1\n", Files.readString(cli.file("peptides.tsv")));
    assertEquals(
        List.of("ACKDEF 1", "ACKPEF 0 VARIANT:D4P:VAR_1"),
        cells(cli, "paths.tsv", "peptide", "missed_cleavages", "features"));
    assertEquals(
        """
        >X1_1 X1_TEST position=1-6 missed_cleavages=1 variants=0
        ACKDEF
        >X1_2 X1_TEST position=1-6 missed_cleavages=0 variants=1 features=VARIANT:D4P:VAR_1
        ACKPEF
        """,
        Files.readString(cli.file("peptides.fasta")));
  }

  @Test
  public void sumsAddTheEntriesAndGatherHigherValues() throws IOException {
    Path two = file(SMALL + SMALL.replace("X1", "X0"));
    Cli cli = run("variants", two, "--counts-only", "--tabulate-length", 4);
    assertEquals(List.of("X0", "X1"), cli.column("counts.tsv", "accession"));
    List<String> sums = cells(cli, "sums.tsv", "by", "value", "or_more", "paths");
    assertTrue(
        "" + sums,
        sums.containsAll(List.of("all  false 8", "length 3 false 4", "length 5 true 4")));
    assertFalse(Files.exists(cli.file("peptides.tsv")));
    assertTrue(Files.exists(cli.file("report.html")));
  }

  @Test
  public void withoutFeaturesThePeptidesAreThoseOfDigest() throws IOException {
    String fasta =
        Files.readString(EXAMPLE).replaceAll("(?s)ID .*?AC   (\\w+);.*?SQ [^\n]*(.*?)//", ">$1$2");
    for (String flag :
        List.of(
            "--enzyme=trypsin",
            "--enzyme=thermolysin,lys-n",
            "--custom-rule=(?=D)",
            "--digestion=unspecific")) {
      Cli digest = Cli.run(folder.newFolder().toPath(), "digest", "--fasta", file(fasta), flag);
      assertEquals(
          flag,
          digest.rows("peptides.tsv"),
          run("variants", EXAMPLE, "--features", "none", flag).rows("peptides.tsv"));
    }
  }

  @Test
  public void noVariantsPerPeptideIsTheSameAsNoVariantFeatures() throws IOException {
    assertEquals(
        run("variants", EXAMPLE, "--features", "INIT_MET,SIGNAL,VAR_SEQ").rows("paths.tsv"),
        run("variants", EXAMPLE, "--max-variants", 0).rows("paths.tsv"));
  }

  @Test
  public void withNoDigestionThePeptidesAreWholeForms() throws IOException {
    Cli cli =
        run("variants", EXAMPLE, "--features", "VAR_SEQ", "--digestion", "none", "--max-length", 0);
    assertEquals(
        List.of("SYN001 1 72", "SYN001-2 1 62", "SYN001-3 1 71", "SYN002 1 52", "SYN003 1 41"),
        cells(cli, "paths.tsv", "protein", "start", "end"));
  }

  @Test
  public void thePeptideTableShowsTheAmbiguityThatFeaturesAdd() throws IOException {
    assertEquals(List.of("3 3"), graphs("--features", "NONE"));
    assertEquals(List.of("5 3"), graphs("--features", "VAR_SEQ"));
    assertEquals(List.of("5 2"), graphs("--features", "VAR_SEQ,VARIANT"));
    assertEquals(List.of("3 2"), graphs("--merge-isoforms"));
  }

  private List<String> graphs(Object... flags) throws IOException {
    Path peptides = run("variants", EXAMPLE, flags).file("peptides.tsv");
    Cli analysis = Cli.run(folder.newFolder().toPath(), "analyze", "--peptides", peptides);
    return cells(analysis, "statistics.tsv", "protein_nodes", "graphs");
  }

  @Test
  public void tooManyPeptidesAreRefusedWithTheProteinAndTheSetting() throws IOException {
    run("variants", file(SMALL), "--min-length", 1, "--max-paths", 3)
        .assertRefused(
            1,
            "X1 has 4 peptides within the bounds, more than the 3 that max-paths allows for one entry. Set max-variants to 0, which leaves 3.");
    run("variants", file(SMALL), "--min-length", 1, "--max-paths", 2)
        .assertRefused(1, "Lower missed-cleavages or max-length");
    run("variants", EXAMPLE, "--max-total-paths", 50).assertRefused(1, "SYN001 has the most");
  }

  @Test
  public void p53IsCountedButNotListed() throws IOException {
    Path p53 = Folders.cases("protein-graphs/entries/p53_human.txt");
    run("variants", p53, "--features", "VARIANT").assertRefused(1, "P04637 has 7.3e41 peptides");
    Cli cli = run("variants", p53, "--features", "ALL", "--counts-only", "--min-length", 6);
    assertEquals(224, cli.column("counts.tsv", "paths").get(0).length());
    assertEquals(
        List.of("9472319196423496693750224511862759012053926"),
        cli.column("counts.tsv", "bounded_paths"));
  }

  @Test
  public void aBadEntryStopsTheRunOrIsSkipped() throws IOException {
    Path cutOff = file(SMALL + SMALL.replace("X1", "X2").replace("DEF\n//\n", ""));
    run("variants", cutOff).assertRefused(1, "line 15: entry X2 is cut off");
    Cli cli = run("variants", cutOff, "--bad-entries", "skip");
    assertEquals(List.of("X1"), cli.column("counts.tsv", "accession"));
    assertTrue(cli.err(), cli.err().contains("bad entries skipped: 1 (X2 in line 15"));
  }

  @Test
  public void aRepeatedAccessionIsReported() throws IOException {
    Cli cli = run("variants", file(SMALL + SMALL), "--counts-only");
    assertEquals(List.of("X1", "X1"), cli.column("counts.tsv", "accession"));
    assertTrue(cli.err(), cli.err().contains("repeat an accession"));
  }

  @Test
  public void settingsThatAGraphCannotFollowAreRefused() throws IOException {
    run("variants", EXAMPLE, "--custom-rule", "KK").assertRefused(2, "one residue on each side");
    run("variants", EXAMPLE, "--counts-only", "--digestion", "semi-specific")
        .assertRefused(2, "--digestion");
    run("variants", EXAMPLE, "--features", "DOMAIN").assertRefused(2, "'DOMAIN' is not one of");
  }

  @Test
  public void aMassQueryNamesPeptidesModificationsAndFeatures() throws IOException {
    // YPESQLDAWK; then GTMNDVCSFR with carbamidomethyl and oxidation; then nothing.
    Path table = file("scan;Mass\n1;1201,4856\n2;\n3;300,5\n");
    Cli cli =
        run(
            "mass-query",
            EXAMPLE,
            "--features",
            "VARIANT",
            "--masses",
            "1235.5823",
            "--mass-table",
            table,
            "--fixed-modifications",
            "C+57.021464",
            "--variable-modifications",
            "M+15.994915");
    assertEquals(
        List.of(
            "1201.4856 GTMNDVCSFR SYN001 M+15.994915 VARIANT:E37D:VAR_900002",
            "1235.5823 YPESQIDAWK SYN002",
            "1235.5823 YPESQLDAWK SYN001",
            "1235.5823 YPESQLDAWK SYN002  VARIANT:I17L:VAR_900006"),
        cells(cli, "matches.tsv", "query_mass", "peptide", "protein", "modifications", "features"));
    assertTrue(cli.err(), cli.err().contains("Masses that no peptide matches: 1 (300.5)"));
    assertTrue(cli.err(), cli.err().contains("Rows without a mass, left out: 1"));
  }

  @Test
  public void theToleranceIsInPpmOrDaltons() throws IOException {
    assertEquals(0, run("mass-query", EXAMPLE, "--masses", 1235.6).rows("matches.tsv").size());
    Cli wide =
        run(
            "mass-query",
            EXAMPLE,
            "--masses",
            1235.6,
            "--tolerance",
            0.02,
            "--tolerance-unit",
            "da");
    assertEquals(14.36, Double.parseDouble(wide.column("matches.tsv", "error_ppm").get(0)), 0.01);
  }

  @Test
  public void badMassesAndTooManyMatchesAreRefused() throws IOException {
    run("mass-query", EXAMPLE).assertRefused(2, "--masses: give at least one");
    run("mass-query", EXAMPLE, "--masses", "1235,58").assertRefused(2, "decimal point");
    run("mass-query", EXAMPLE, "--mass-table", file("mass\n-5\n"))
        .assertRefused(1, "line 2: '-5' is not a mass");
    run("mass-query", EXAMPLE, "--masses", 1235.5823, "--max-matches", 1)
        .assertRefused(1, "With SYN001 there are more than the 1 matches");
  }

  @Test
  public void eachPathFromStartToEndOfTheLinksIsAPeptide() throws IOException {
    Cli cli = run("protein-graph", file(SMALL));
    assertEquals(
        List.of(
            "start n1 false",
            "n1 n2 true",
            "n1 n3 false VARIANT:D4P:VAR_1",
            "n1 end false",
            "start n2 false",
            "n2 n4 false",
            "n3 n4 false",
            "n4 end false"),
        cells(cli, "links.tsv", "source", "target", "cleavage_site", "features"));
    assertTrue(Files.exists(cli.file("report.html")));
  }

  @Test
  public void theGraphIsExportedInEachFormat() throws IOException {
    Cli cli = run("protein-graph", file(SMALL), "--export-graph", "graphml,dot,gml");
    assertTrue(Files.readString(cli.file("graph.graphml")).contains("edgedefault=\"directed\""));
    assertTrue(Files.readString(cli.file("graph.dot")).contains("features=\"VARIANT:D4P:VAR_1\""));
    assertTrue(Files.readString(cli.file("graph.gml")).contains("label \"ACK\""));
  }

  @Test
  public void theEntryIsChosenByAccessionOrName() throws IOException {
    for (String protein : List.of("syn002", "SYN2_SYNTH")) {
      Cli cli = run("protein-graph", EXAMPLE, "--accession", protein);
      assertEquals("SYN002", cli.column("links.tsv", "target_protein").get(0));
    }
    run("protein-graph", EXAMPLE, "--accession", "SYN009").assertRefused(1, "'SYN009'");
  }
}

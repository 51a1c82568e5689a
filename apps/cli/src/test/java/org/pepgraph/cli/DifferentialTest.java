package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

/** The command {@code differential}, and the designs that it shares with {@code quantify}. */
public class DifferentialTest {
  private static final String RESIDUES = "ADEFGHNQSTVY";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String text) throws IOException {
    return Files.writeString(folder.newFile().toPath(), text);
  }

  private Cli run(Object... words) throws IOException {
    return Cli.run(folder.newFolder().toPath(), words);
  }

  private static String peptide(int number) {
    return "AAGG"
        + RESIDUES.charAt(number / 144)
        + RESIDUES.charAt(number / 12 % 12)
        + RESIDUES.charAt(number % 12)
        + "K";
  }

  private static String protein(int number) {
    return number == 0 ? "UP" : number == 1 ? "CON__KERATIN" : "P" + number;
  }

  /**
   * 40 proteins of 3 peptides. UP rises fourfold under drug, and responses differ between halves.
   */
  private static double[] intensities(int peptide, List<String> conditions, double betweenHalves) {
    Random random = new Random(peptide * 7919L);
    double[] responses = {20 + random.nextGaussian(), 0};
    responses[1] = responses[0] + betweenHalves * (random.nextGaussian() + (peptide < 9 ? 3 : 0));
    return IntStream.range(0, conditions.size())
        .mapToDouble(
            s ->
                Math.pow(
                    2,
                    responses[2 * s / conditions.size()]
                        + (peptide < 3 && conditions.get(s).equals("drug") ? 2 : 0)
                        + 0.05 * random.nextGaussian()))
        .toArray();
  }

  private Path wide(String... samples) throws IOException {
    List<String> conditions = Arrays.stream(samples).map(sample -> sample.split("_")[0]).toList();
    StringBuilder text =
        new StringBuilder("peptide\tproteins\t" + String.join("\t", samples) + "\n");
    for (int i = 0; i < 120; i++) {
      text.append(peptide(i) + "\t" + protein(i / 3));
      double[] values = intensities(i, conditions, 0);
      for (int s = 0; s < values.length; s++) {
        text.append("\t" + (samples[s].endsWith("0") ? 0 : values[s]));
      }
      text.append("\n");
    }
    return file(text.toString());
  }

  /**
   * Two plexes of three channels as MaxQuant lists them, and a design that does not name plexes.
   */
  private Cli plexes(String conditions, Object... words) throws IOException {
    List<String> names = List.of(conditions.split(" "));
    StringBuilder text =
        new StringBuilder(
            "Sequence\tModified sequence\tProteins\tType\tRaw file\tCharge\tIntensity\tReporter intensity corrected 1\tReporter intensity corrected 2\tReporter intensity corrected 3\n");
    for (int i = 0; i < 120; i++) {
      double[] values = intensities(i, names, 1);
      for (int plex = 0; plex < 2; plex++) {
        text.append(
            String.format(
                Locale.ROOT,
                "%s\t_%1$s_\t%s\tMULTI-MSMS\tset%d\t2\t9e7\t%f\t%f\t%f\n",
                peptide(i),
                protein(i / 3),
                plex,
                values[3 * plex],
                values[3 * plex + 1],
                values[3 * plex + 2]));
      }
    }
    String design =
        IntStream.range(0, 6)
            .mapToObj(s -> (s % 3 + 1) + "_set" + s / 3 + "\t" + names.get(s) + "\n")
            .collect(Collectors.joining("", "sample\tcondition\n", ""));
    return run(
        Stream.concat(
                Arrays.stream(words),
                Stream.of("--peptides", file(text.toString()), "--design", file(design)))
            .toArray());
  }

  private static Map<String, String> row(Cli run, String protein) throws IOException {
    return run.rows("ratios.tsv").stream()
        .filter(
            row ->
                row.get("protein_group").equals(protein)
                    && row.get("comparison").equals("drug_vs_ctrl"))
        .findFirst()
        .orElseThrow();
  }

  private static void assertRatios(Cli run) throws IOException {
    assertEquals(run.err(), 2, Double.parseDouble(row(run, "UP").get("log2_ratio")), 0.3);
    assertEquals(run.err(), 0, Double.parseDouble(row(run, "P2").get("log2_ratio")), 0.3);
  }

  private static List<Object[]> everyWay() {
    List<Object[]> ways = new ArrayList<>();
    ways.add(new Object[] {"differential"});
    for (Quantify.Method method : Quantify.Method.values()) {
      ways.add(new Object[] {"quantify", "--method", method, "--max-groups", 1});
    }
    return ways;
  }

  @Test
  public void itWritesOneAnswerPerProteinWithGenesAndContaminants() throws IOException {
    Path table = wide("ctrl_1", "ctrl_2", "ctrl_3", "drug_1", "drug_2", "drug_3");
    String fasta =
        IntStream.range(0, 40)
            .mapToObj(
                p ->
                    ">"
                        + protein(p)
                        + " Made up GN=g"
                        + p
                        + " PE=1\nK"
                        + peptide(3 * p)
                        + peptide(3 * p + 1)
                        + peptide(3 * p + 2)
                        + "\n")
            .collect(Collectors.joining());
    Cli run = run("differential", "--peptides", table, "--fasta", file(fasta));
    assertRatios(run);
    assertEquals(
        List.of("g0", "up", "unique-peptides", "false"),
        Stream.of("genes", "call", "evidence", "contaminant").map(row(run, "UP")::get).toList());
    assertEquals("true", row(run, "CON__KERATIN").get("contaminant"));
    assertEquals(40, run.rows("proteins.tsv").size());
    assertTrue(run.out(), run.out().contains("1 called up, 0 down"));
    assertTrue(Files.readString(run.file("report.html")).contains("Differential abundance"));
    Cli without = run("differential", "--peptides", table, "--drop-contaminants");
    assertEquals(39, without.rows("ratios.tsv").size());
    assertTrue(without.err(), without.err().contains("Contaminant peptides left out: 3"));
  }

  @Test
  public void plexesAreLevelledThroughAPoolOrTheirCommonConditions() throws IOException {
    for (Object[] way : everyWay()) {
      assertRatios(plexes("pool ctrl ctrl pool drug drug", way));
      assertRatios(plexes("ctrl ctrl drug ctrl drug drug", way));
    }
  }

  @Test
  public void conditionsThatAreTheirPlexesGetNoRatio() throws IOException {
    for (Object[] way : everyWay()) {
      Cli run = plexes("ctrl ctrl ctrl drug drug drug", way);
      assertEquals("", row(run, "P2").get("log2_ratio"));
      assertEquals("confounded with the plex", row(run, "P2").get("note"));
      assertTrue(run.err(), run.err().contains("The design is confounded"));
    }
  }

  @Test
  public void noColumnOfTheDesignIsIgnoredWithoutAWord() throws IOException {
    Path table = wide("ctrl_1", "ctrl_2", "drug_1", "drug_2");
    Path design =
        file(
            "sample,condition,Patient,sex,technical replicate\nctrl_1,ctrl,x,f,1\nctrl_2,ctrl,y,m,1\ndrug_1,drug,x,f,1\ndrug_2,drug,y,m,1\n");
    Cli paired = run("differential", "--peptides", table, "--design", design);
    assertEquals(List.of("paired"), paired.column("comparisons.tsv", "design"));
    assertEquals(List.of("x", "y", "x", "y"), paired.column("conditions.tsv", "pair"));
    assertTrue(paired.err(), paired.err().contains("replicate are: 1 (sex)"));
    Cli summed = run("quantify", "--peptides", table, "--design", design);
    assertTrue(summed.err(), summed.err().contains("models them): 1 (pair)"));
    Cli unclear =
        run(
            "differential",
            "--peptides",
            table,
            "--design",
            file(
                "sample,condition,techrep\nctrl_1,ctrl,1\nctrl_2,ctrl,2\ndrug_1,drug,1\ndrug_2,drug,2\n"));
    assertTrue(unclear.err(), unclear.err().contains("does not say which samples belong together"));
  }

  @Test
  public void fractionsAreOneSampleSoTwoOfEachAreNoReplicates() throws IOException {
    Path design =
        file(
            "run,condition,replicate,fraction\nctrl_1,ctrl,1,1\nctrl_2,ctrl,1,2\ndrug_1,drug,1,1\ndrug_2,drug,1,2\n");
    Cli run =
        run(
            "differential",
            "--peptides",
            wide("ctrl_1", "ctrl_2", "drug_1", "drug_2"),
            "--design",
            design);
    assertRatios(run);
    assertEquals("", row(run, "UP").get("p_value"));
    assertTrue(run.err(), run.err().contains("The design is unreplicated"));
  }

  @Test
  public void anEmptySampleIsLeftOutAndOneConditionIsRefused() throws IOException {
    Cli run =
        run("differential", "--peptides", wide("ctrl_0", "ctrl_1", "ctrl_2", "drug_1", "drug_2"));
    assertRatios(run);
    assertTrue(run.err(), run.err().contains("no peptide has a value in them: 1 (ctrl_0)"));
    run("differential", "--peptides", wide("ctrl_1", "ctrl_2"))
        .assertRefused(1, "All samples are of one condition");
    run("differential", "--peptides", wide("ctrl_1", "drug_1"), "--reference", "sham")
        .assertRefused(1, "is not one of the conditions");
  }

  @Test
  public void quantifyCanCentreOnTheUnchangedProteinsAndReportsTheShifts() throws IOException {
    StringBuilder text = new StringBuilder("peptide\tproteins\tctrl_1\tctrl_2\tdrug_1\tdrug_2\n");
    for (int i = 0; i < 300; i++) {
      double[] values = intensities(i, List.of("ctrl", "ctrl", "drug", "drug"), 0);
      // A third of the proteins rise, and twice as much was loaded.
      double rise = i >= 200 ? 8 : 2;
      text.append(
          peptide(i)
              + "\t"
              + protein(i / 3)
              + "\t"
              + values[0]
              + "\t"
              + values[1]
              + "\t"
              + rise * values[2]
              + "\t"
              + rise * values[3]
              + "\n");
    }
    Path table = file(text.toString());
    assertTrue(
        Double.parseDouble(row(run("quantify", "--peptides", table), "P2").get("log2_ratio"))
            < -0.3);
    for (String method : List.of("farms", "total-sum")) {
      Cli run =
          run("quantify", "--peptides", table, "--normalization", "unchanged", "--method", method);
      assertRatios(run);
      List<String> shifts = run.column("conditions.tsv", "shift");
      assertEquals(1, Double.parseDouble(shifts.get(2)) - Double.parseDouble(shifts.get(0)), 0.05);
      assertTrue(run.err(), run.err().contains("moves one way"));
    }
  }

  @Test
  public void theTablesThatQuantifyOnceMisreadGiveTheirRightRatios() throws IOException {
    Path cases = Folders.cases("misreads");
    for (String method : List.of("farms", "median", "maxlfq")) {
      Cli reference =
          run(
              "quantify",
              "--method",
              method,
              "--peptides",
              cases.resolve("reference-baseline/peptides.tsv"),
              "--reference",
              "ctrl");
      assertEquals(3, Double.parseDouble(row(reference, "UP8").get("log2_ratio")), 0.05);
      Cli plexes =
          run(
              "quantify",
              "--method",
              method,
              "--peptides",
              cases.resolve("tmt-plexes/evidence.txt"),
              "--design",
              cases.resolve("tmt-plexes/design.tsv"));
      assertEquals(0, Double.parseDouble(row(plexes, "P00001").get("log2_ratio")), 0.1);
      Cli unlinked =
          run(
              "quantify",
              "--method",
              method,
              "--peptides",
              cases.resolve("maxlfq-unlinked-samples/peptides.tsv"));
      assertEquals("", row(unlinked, "APART").get("log2_ratio"));
    }
  }
}

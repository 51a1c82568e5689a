package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;
import org.pepgraph.testing.Workbooks;

/** Designs as SDRF, as a workbook and with fractions, and the conditions that a file states. */
public class DesignsTest {
  private static final String SDRF =
      "source name\tcomment[data file]\tcomment[label]\tcomment[fraction identifier]\tcomment[technical replicate]\tfactor value[drug]\n";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path file(String text) throws IOException {
    return Files.writeString(temporary.newFile().toPath(), text.replace(" | ", "\t"));
  }

  private Cli analyze(Object... flags) throws IOException {
    return Cli.run(
        temporary.newFolder().toPath(),
        Stream.concat(Stream.of("analyze", "--write-graph"), Stream.of(flags)).toArray());
  }

  /** Each sample with its condition, then each ratio. */
  private static String shown(Cli run) throws IOException {
    return run.rows("conditions.tsv").stream()
            .map(row -> row.get("sample") + "=" + row.get("condition"))
            .toList()
        + " "
        + run.rows("peptide_ratios.tsv").stream()
            .map(row -> row.get("dataset") + " " + row.get("ratio"))
            .toList();
  }

  @Test
  public void anSdrfFileJoinsTheFractionsOfASource() throws IOException {
    Path peptides = file("peptide,protein,a1,a2,b1,b2\nAAAAAAAK,P1,1,3,,8");
    String free = " | AC=MS:1002038;NT=label free sample | ";
    Path design =
        file(
            SDRF
                + "A | a1.raw"
                + free
                + "1 | 1 | no\nA | a2.raw"
                + free
                + "2 | 1 | no\nB | b1.raw"
                + free
                + "1 | 1 | yes\nB | b2.raw"
                + free
                + "2 | 1 | yes");
    assertEquals(
        "[A=no, B=yes] [yes_vs_no 2]", shown(analyze("--peptides", peptides, "--design", design)));
  }

  @Test
  public void anSdrfFileNamesChannelsByLabelOrByTheirOrder() throws IOException {
    Path design =
        file(
            SDRF
                + "C | p.raw | TMT127C | 1 | 1 | c\nA | p.raw | TMT126 | 1 | 1 | a\nB | p.raw | TMT127N | 1 | 1 | b");
    String ratios = "[b_vs_a 2, c_vs_a 4, c_vs_b 2]";
    assertEquals(
        "[126_p=a, 127N_p=b, 127C_p=c] " + ratios,
        shown(
            analyze(
                "--design",
                design,
                "--peptides",
                file("peptide,protein,run,126,127N,127C\nAAAAAAAK,P1,p,1,2,4"))));
    String evidence =
        "Sequence,Modified sequence,Proteins,Raw file,Reporter intensity 1,Reporter intensity 2,Reporter intensity 3\nAAAAAAAK,,P1,p,1,2,4";
    assertEquals(
        "[1_p=a, 2_p=b, 3_p=c] " + ratios,
        shown(analyze("--design", design, "--peptides", file(evidence))));
  }

  @Test
  public void aSampleThatAnSdrfFileLacksIsNamed() throws IOException {
    analyze(
            "--peptides",
            file("peptide,protein,1_x,2_x\nAAAAAAAK,P1,1,3"),
            "--design",
            file(SDRF + "A | p.raw | TMT126 | 1 | 1 | a"))
        .assertRefused(1, "does not list the sample '1_x'");
  }

  @Test
  public void aPlainDesignJoinsFractionsOnlyWhereItTellsWhich() throws IOException {
    Path peptides = file("peptide,protein,a,b,c,d\nAAAAAAAK,P1,1,3,2,10");
    assertEquals(
        "[x_1=x, y_1=y] [y_vs_x 3]",
        shown(
            analyze(
                "--peptides",
                peptides,
                "--design",
                file("sample,condition,replicate,fraction\na,x,1,1\nb,x,1,2\nc,y,1,1\nd,y,1,2"))));
    analyze(
            "--peptides",
            peptides,
            "--design",
            file("sample,condition,fraction\na,x,1\nb,x,2\nc,y,1\nd,y,2"))
        .assertRefused(1, "does not tell which fractions");
  }

  @Test
  public void aDesignMayBeASheetAndSpellALetterInTwoWays() throws IOException {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    sheets.put("Notes", List.of(List.of("about", "this"), List.of("x", "y")));
    sheets.put(
        "Design",
        List.of(
            List.of("Sample", "Condition"),
            List.of("a", "\u00e9"),
            List.of("b", "e\u0301"),
            List.of("c", "d")));
    Path design = temporary.newFile().toPath();
    Workbooks.write(design, sheets);
    assertEquals(
        "[a=\u00e9, b=\u00e9, c=d] [\u00e9_vs_d 2]",
        shown(
            analyze(
                "--peptides",
                file("peptide,protein,a,b,c\nAAAAAAAK,P1,1,3,1"),
                "--design",
                design)));
  }

  @Test
  public void theConditionsThatAFileStatesComeBeforeThoseOfTheNames() throws IOException {
    Path report =
        file(
            "R.Condition,R.FileName,PG.ProteinGroups,EG.ModifiedSequence,FG.Quantity\nx,run_1,P1,_AAAAAAAK_,1\ny,run_2,P1,_AAAAAAAK_,3");
    Cli run = analyze("--peptides", report);
    assertEquals("[run_1=x, run_2=y] [y_vs_x 3]", shown(run));
    assertTrue(
        run.out(),
        run.out()
            .startsWith(
                String.format(
                    "Format: Spectronaut report%nQuantity: FG.Quantity%nSamples: 2 (run_1, run_2)%n")));
  }

  @Test
  public void quantifyStopsAtUnclearIntensitiesAndAnalyzeGoesOn() throws IOException {
    Path table = file("peptide,protein,shot,intensity\nAAAAAAAK,P1,a,1000\nAAAAAAAK,P1,b,4000");
    Cli.run(temporary.newFolder().toPath(), "quantify", "--peptides", table)
        .assertRefused(1, "differ in 'shot'");
    assertEquals(List.of("1"), analyze("--peptides", table).column("statistics.tsv", "graphs"));
  }

  @Test
  public void realSdrfFilesGiveEverySampleItsCondition() throws IOException {
    for (String name : List.of("PXD036609.sdrf.tsv 27", "PXD007683.sdrf.tsv 11")) {
      Path sdrf = Folders.cases("more-formats/" + name.split(" ", -1)[0]);
      List<String> runs = Tsv.column(sdrf, "comment[data file]");
      Path peptides =
          file(
              "peptide,protein,"
                  + String.join(",", runs)
                  + "\nAAAAAAAK,P1"
                  + ",5".repeat(runs.size()));
      Cli run =
          Cli.run(
              temporary.newFolder().toPath(),
              "quantify",
              "--method",
              "median",
              "--peptides",
              peptides,
              "--design",
              sdrf,
              "--small-intensities");
      assertEquals(name.split(" ", -1)[1], "" + run.rows("conditions.tsv").size());
    }
  }
}

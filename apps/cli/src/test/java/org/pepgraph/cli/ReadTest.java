package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The read command from file to file. */
public class ReadTest {
  private static final String EVIDENCE =
      """
      Sequence,Modified sequence,Proteins,Raw file,Intensity,Reverse
      AMK,_AM(ox)K_,=P1;P\\;2,Score,1.5,
      AMK,_AMK_,P3,Score,2,
      AMK,_AMK_,P3,decoy,4,
      CCK,_CCK_,P4,-1,0,+
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final StringWriter err = new StringWriter();

  private int run(String table, String... flags) throws IOException {
    Path file = Files.writeString(folder.newFile().toPath(), table);
    List<String> arguments =
        new ArrayList<>(
            List.of("read", "--peptides", "" + file, "--out", "" + result().getParent()));
    arguments.addAll(List.of(flags));
    return Pepgraph.run(
        arguments.toArray(String[]::new),
        new PrintWriter(new StringWriter()),
        new Terminal(new PrintWriter(err), false));
  }

  private Path result() {
    return folder.getRoot().toPath().resolve("out/peptides.tsv");
  }

  private String read(String table, String... flags) throws IOException {
    int exit = run(table, flags);
    assertEquals(err.toString(), 0, exit);
    return Files.readString(result());
  }

  @Test
  public void writesARowPerPeptideAndAColumnPerSample() throws IOException {
    assertEquals(
        """
        peptide\tproteins\tdecoy\tcontaminant\tmodified_forms\t'-1\tsample decoy\tScore
        AMK\t'=P1;P3;P\\;2\tfalse\tfalse\tAM(ox)K;AMK\t\t4\t3.5
        CCK\tP4\ttrue\tfalse\tCCK\t\t\t
        """,
        read(EVIDENCE));
  }

  @Test
  public void readsItsOwnOutputUnchanged() throws IOException {
    String summed = read(EVIDENCE);
    String separate = read(EVIDENCE, "--separate-modified-forms");
    assertEquals(4, separate.lines().count());
    assertEquals(summed, read(summed));
    assertEquals(separate, read(separate, "--separate-modified-forms"));
    assertEquals(summed, read(separate));
  }

  @Test
  public void flagsSetTheFilters() throws IOException {
    String table = "peptide,q-value,rank\nAAK,0.01,1\nCCK,0.05,1\nDDK,0,2\n";
    assertEquals(2, read(table).lines().count());
    assertEquals(3, read(table, "--max-q-value", "0.05").lines().count());
    assertEquals(4, read(table, "--max-q-value", "1", "--max-rank", "0").lines().count());
  }

  @Test
  public void badInputGivesOneLineAndNoFile() throws IOException {
    assertEquals(1, run("peptide,a\nAAK,1\nCCK,x\n"));
    assertTrue(
        err.toString(),
        err.toString().matches("Error: .*, line 3: in the column 'a', 'x' is not a number.\\R"));
    assertFalse(Files.exists(result()));
  }
}

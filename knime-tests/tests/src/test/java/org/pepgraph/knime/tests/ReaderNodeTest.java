package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.ParquetFiles;
import org.pepgraph.testing.Workbooks;

/**
 * The Peptide Table Reader in real KNIME: its binary formats, its ports, and its older workflows.
 */
public class ReaderNodeTest {
  private static final String TO_STATISTICS =
      """
      read: PeptideReader
        peptides = %s
      build: GraphBuilder read
      statistics: GraphStatistics build
      """;

  @Rule public final Workflow workflow = new Workflow();

  @Test
  public void aParquetReportRunsToItsStatistics() throws IOException {
    ParquetFiles.write(
        workflow.folder().resolve("report.parquet"),
        List.of("Run", "Protein.Ids", "Stripped.Sequence", "Q.Value", "Precursor.Normalised"),
        List.of(List.of("a_1", "P1;P2", "AAK", 0f, 5f), List.of("a_1", "P1", "CCK", 0f, 7f)));
    workflow.build(TO_STATISTICS.formatted("report.parquet"));
    workflow.run();
    assertEquals(List.of("5.0", "7.0"), workflow.column("read", 1, "a_1"));
    assertEquals("DIA-NN report", workflow.column("read", 2, "name").get(0));
    assertEquals(List.of("a"), workflow.column("read", 3, "condition"));
    assertEquals(List.of("1"), workflow.column("statistics", 1, "graphs"));
  }

  @Test
  public void aRealReportOfDiaNn2RunsToItsStatistics() throws IOException {
    workflow.build(TO_STATISTICS.formatted(Folders.cases("more-formats/diann2_zstd.parquet")));
    workflow.run();
    assertEquals(10_059, workflow.column("read", 1, "peptide").size());
    assertEquals(List.of("10059"), workflow.column("statistics", 1, "peptide_sequences"));
  }

  @Test
  public void aTableIsReadWithAWorkbookOrAlone() throws IOException {
    Workbooks.write(
        workflow.folder().resolve("book.xlsx"),
        Map.of("Peptides", List.of(List.of("peptide", "a"), List.of("AAK", 5.0))));
    workflow.build(
        """
        table: Table
          spec = none
          | Run:string | Stripped.Sequence:string | Q.Value:double | Precursor.Quantity:double
          | b          | AAK                      | 0.001          | 7
          | b          | CCK                      | 0.5            | 9
        read: PeptideReader - table
          peptides = book.xlsx
        """);
    workflow.run();
    assertEquals(List.of("5.0"), workflow.column("read", 1, "a"));
    assertEquals(List.of("7.0"), workflow.column("read", 1, "b"));
    workflow.set("read", "peptides", "");
    workflow.run();
    assertEquals(List.of("b"), workflow.column("read", 3, "sample"));
  }

  @Test
  public void aWorkflowThatTheFirstReleaseRanKeepsItsTablesAndGetsTheNewPatterns()
      throws IOException {
    Path saved = Folders.project("knime-tests/fixtures/search-results");
    Trees.copy(saved, workflow.folder(), "");
    for (int opened = 0; opened < 2; opened++) {
      workflow.load(workflow.folder());
      assertEquals("EXECUTED EXECUTED", workflow.state("read") + " " + workflow.state("build"));
      workflow.assertTables(saved.resolve("expected"));
      workflow.save();
    }
    workflow.write("tags.tsv", "peptide\tproteins\nAAK\tRnd1_P02769\nCCK\tcRAP-P00761\n");
    workflow.set("read", "peptides", "tags.tsv");
    workflow.run();
    assertEquals(List.of("true", "false"), workflow.column("read", 1, "decoy"));
    assertEquals(List.of("false", "true"), workflow.column("read", 1, "contaminant"));
  }
}

package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.pepgraph.testing.Folders;

/** The numbers and views of the two quantification workflows, against the truth of their data. */
public class QuantNodesTest {
  @Rule public final Workflow workflow = new Workflow();

  private void run(String name) throws IOException {
    Path example = Folders.project("test-workflows/" + name);
    for (String file : List.of("data/proteins.fasta", "data/peptides.tsv")) {
      workflow.write(file, Files.readString(example.resolve(file)));
    }
    workflow.build(Files.readString(example.resolve("recipe.txt")));
    workflow.run();
    workflow.save();
    workflow.load(workflow.folder());
  }

  private String ratio(String node, String group, String column) throws IOException {
    return workflow
        .column(node, 3, column)
        .get(workflow.column(node, 3, "protein_group").indexOf(group));
  }

  private void assertShows(String text) throws IOException {
    String shown = workflow.viewShows();
    assertTrue(shown, shown.contains(text));
  }

  @Test
  public void farmsEliminatesTheStrayPeptide() throws IOException {
    run("quantification");
    assertEquals(0, Double.parseDouble(ratio("summarize", "D", "log2_ratio")), 0.15);
    assertTrue(Double.parseDouble(ratio("summarize", "C", "log2_ratio")) < -1);
    int stray = workflow.column("summarize", 2, "peptide").indexOf("SQEAASLGEK");
    assertEquals("false", workflow.column("summarize", 2, "kept").get(stray));
    assertTrue(workflow.image("view", 1, "sequence-image").getWidth() > 500);
    String report = Files.readString(workflow.folder().resolve("data/report.html"));
    assertTrue(report.contains("Protein quantification") && report.contains("Protein Summarizer"));
    workflow.openView("view");
    assertShows("Peptides along C, treated_vs_control");
    workflow.photographView("profiles");
    workflow.clickInView("Weight threshold");
    assertShows("Global Correlation Index");
    workflow.photographView("gci");
  }

  @Test
  public void theMixtureFindsTheChangeOfTheProteinWithoutAUniquePeptide() throws IOException {
    run("shared-peptides");
    assertEquals(0, Double.parseDouble(ratio("quantify", "A", "log2_ratio")), 0.15);
    assertEquals(-2, Double.parseDouble(ratio("quantify", "C", "log2_ratio")), 0.15);
    assertEquals("up", ratio("quantify", "B", "call"));
    assertEquals(2.5, Double.parseDouble(ratio("quantify", "B", "lower")), 0.5);
    assertEquals("?", ratio("quantify", "B", "upper"));
    workflow.openView("view");
    assertShows("Ratios of B");
    workflow.photographView("intervals");
  }

  @Test
  public void differentialAbundanceAnswersByEachKindOfEvidence() throws IOException {
    run("differential");
    List<String> groups = workflow.column("test", 1, "protein_group");
    List<String> calls = workflow.column("test", 1, "call");
    List<String> evidence = workflow.column("test", 1, "evidence");
    List<String> ratios = workflow.column("test", 1, "log2_ratio");
    assertEquals(
        List.of(
            "DOWN down unique-peptides",
            "GONE down detection",
            "HIDDEN up shared-peptides",
            "UP up unique-peptides"),
        IntStream.range(0, groups.size())
            .filter(row -> !calls.get(row).equals("undecided"))
            .mapToObj(row -> groups.get(row) + " " + calls.get(row) + " " + evidence.get(row))
            .toList());
    assertEquals(2, Double.parseDouble(ratios.get(groups.indexOf("UP"))), 0.15);
    assertEquals("-Infinity", ratios.get(groups.indexOf("GONE")));
    assertTrue(workflow.image("test", 8, "volcano-image").getWidth() > 500);
    workflow.openView("test");
    assertShows("treated_vs_control");
    workflow.photographView("changes");
    workflow.clickInView("Normalisation");
    assertShows("Shifts of the samples");
    workflow.photographView("shifts");
  }
}

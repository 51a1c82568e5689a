package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** The graph nodes behind tables such as other extensions give. */
public class GraphNodesTest {
  /** As from PIA: an N and a single protein, and a decoy. */
  private static final String PSMS =
      """
      psms: Table
        spec = %s
        | Sequence:string | Accessions:list | Decoy:boolean | Score:double
        | AAAK            | [P1]            | false         | 1.5
        | CCCK            | [P1, ?, P2]     | false         | 2.5
        | DDDK            | [P3]            | false         | ?
        | EEEK            | [P4]            | true          | 0.5
      build: GraphBuilder psms
      split: ComponentSplitter build
      classify: IsomorphismClassifier split
      count: GraphStatistics classify
      """;

  @Rule public final Workflow workflow = new Workflow();

  @Test
  public void theChainRunsWhateverTheSourceAnnounces() throws IOException {
    for (String spec : List.of("known", "none", "empty")) {
      workflow.build(PSMS.formatted(spec));
      assertEquals(spec, "", workflow.message("build"));
      workflow.run();
      assertEquals(spec, List.of("2"), workflow.column("count", 1, "graphs"));
      assertEquals(spec, List.of("1"), workflow.column("count", 1, "protein_nodes_only_shared"));
      assertTrue(workflow.message("build"), workflow.message("build").contains("ecoy"));
    }
  }

  @Test
  public void everyOutputIsKnownBeforeItHasRun() throws IOException {
    workflow.build(PSMS.formatted("known"));
    List<String> planned = specs();
    workflow.run();
    assertEquals(specs(), planned);
  }

  private List<String> specs() throws IOException {
    List<String> specs = new ArrayList<>();
    for (String node : workflow.nodes()) {
      for (int port : workflow.tablePorts(node)) {
        specs.add(workflow.spec(node, port));
      }
    }
    return specs;
  }

  @Test
  public void aMissingColumnIsNamedAsSoonAsTheTableIsKnown() throws IOException {
    String missing = "Peptide column: there is no column 'Seq'.";
    workflow.build(PSMS.formatted("known"));
    workflow.set("build", "peptide-column", "Seq");
    assertEquals("IDLE", workflow.state("build"));
    assertTrue(workflow.message("build"), workflow.message("build").startsWith(missing));

    workflow.build(PSMS.formatted("none"));
    workflow.set("build", "peptide-column", "Seq");
    assertEquals("", workflow.message("build"));
    String message = workflow.failure("build");
    assertTrue(message, message.contains(missing));
  }

  @Test
  public void theSplitterKeepsTheUsersRowsAndColumns() throws IOException {
    workflow.build(
        """
        graph: Table
          | note:long | peptides:set | protein_nodes:list
          | 7         | [DDDK]       | [P3]
          | 8         | [CCCK]       | [P1, P2]
          | 9         | [AAAK]       | [P1]
        split: ComponentSplitter graph
        """);
    workflow.run();
    assertEquals(
        """
        key note:long peptides:set protein_nodes:list component:int
        r1 7 [DDDK] [P3] 2
        r2 8 [CCCK] [P1, P2] 1
        r3 9 [AAAK] [P1] 1
        """,
        workflow.table("split", 1).replace('\t', ' '));
  }

  @Test
  public void theDialogOffersColumnsThatFitAndRefusesOthers() throws IOException {
    workflow.build(PSMS.formatted("known"));
    workflow.openDialog("build");
    assertEquals(
        List.of("<automatic>", "Sequence", "Accessions"), workflow.offered("protein-column"));
    assertEquals(List.of("<automatic>", "<none>", "Score"), workflow.offered("ratio-column"));
    assertEquals("finds 'Accessions'", workflow.note("protein-column"));
    assertEquals("finds none", workflow.note("ratio-column"));
    workflow.photograph("GraphBuilder-connected");
    workflow.enter("peptide-column", "Score");
    assertTrue(workflow.pressApply().startsWith("Peptide column: column 'Score' does not hold"));
  }

  @Test
  public void aColumnCanBeNamedAndIsKeptWhileTheTableIsUnknown() throws IOException {
    workflow.build(PSMS.formatted("none"));
    workflow.openDialog("build");
    workflow.enter("peptide-column", "Sequence");
    assertEquals("", workflow.pressApply());
    workflow.openDialog("build");
    assertEquals("", workflow.pressApply());
    assertEquals("xstring Sequence", workflow.stored("build", "peptide-column"));
  }
}

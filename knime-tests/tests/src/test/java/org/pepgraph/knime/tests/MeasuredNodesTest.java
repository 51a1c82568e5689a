package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** Tables with the columns and cell types of PIA's and OpenMS's nodes, and no spec beforehand. */
public class MeasuredNodesTest {
  private static final String PROTEINS =
      """
      proteins: Table
        | accession:string | sequence:string
        | A                | MQLMAAAKCCCCCCK
        | B                | CCCCCCKD
      """;

  private static final List<String> UPSTREAM =
      List.of(
          """
            | Sequence:string | Accessions:list | Modifications:string | Decoy:boolean
            | QLMAAAK         | [A]             | ?                    | false
            | CCCCCCK         | [A, B]          | [1,57.0215]          | false
            | KAAAMLQ         | [rev_A]         | ?                    | true
          """,
          """
            | intensity_cf:double | intensity_0:double | sequence:string                   | accessions:string
            | 1                   | 1                  | .(Gln->pyro-Glu)QLM(Oxidation)AAAK | A
            | 1                   | 0                  | CCCCCCK                           | A;B
            | 1                   | 1                  | UNIDENTIFIED_PEPTIDE              | UNIDENTIFIED_PROTEIN
          """,
          """
            | sequence:string | accession:list | opt_global_cv_MS:1002217_decoy_peptide:string
            | QLMAAAK         | [A]            | 0
            | CCCCCCK         | [A, B]         | 0
            | KAAAMLQ         | [null]         | 1
          """);

  @Rule public final Workflow workflow = new Workflow();

  @Test
  public void upstreamTablesNeedNoSettings() throws IOException {
    StringBuilder recipe = new StringBuilder(PROTEINS);
    for (int i = 0; i < UPSTREAM.size(); i++) {
      recipe.append(
          ("in#: Table\n  spec = none\n"
                  + UPSTREAM.get(i)
                  + "own#: GraphBuilder in#\nmap#: PeptideMapper in# proteins\nmapped#: GraphBuilder map#\n")
              .replace("#", "abc".substring(i, i + 1)));
    }
    workflow.build(recipe.toString());
    workflow.run();
    for (String node : List.of("owna", "ownb", "ownc", "mappeda", "mappedb", "mappedc")) {
      assertEquals(node, List.of("[QLMAAAK]", "[CCCCCCK]"), workflow.column(node, 1, "peptides"));
      assertEquals(node, List.of("[A]", "[A, B]"), workflow.column(node, 1, "protein_nodes"));
    }
  }

  @Test
  public void aDesignTableAndTranscriptTablesReplaceNamesAndFiles() throws IOException {
    workflow.build(
        """
        in: Table
          | sequence:string | accessions:string | intensity_0:double | intensity_1:long
          | AAK             | A;B               | 2                  | 8
          | CCK             | B                 | 1                  | 1
        design: Table
          | sample:string | condition:string
          | intensity_0   | a
          | intensity_1   | b
        expressed: Table
          | id:string
          | TA
        coding: Table
          | protein:string | transcript:string
          | A              | TA
          | B              | TB
        filter: TranscriptomeFilter in expressed coding
          remove = all
        ratios: RatioCalculator filter design
        """);
    workflow.run();
    assertEquals(List.of("8"), workflow.column("filter", 1, "intensity_1"));
    assertEquals(List.of("[A]"), workflow.column("ratios", 1, "proteins"));
    assertEquals(List.of("4.0"), workflow.column("ratios", 1, "ratio"));
  }
}

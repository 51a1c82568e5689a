package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.pepgraph.testing.Folders;

/** Our nodes among KNIME's own. Skipped in an installation that lacks those. */
public class StandardNodesTest {
  private static final String SORTER = "org.knime.base.node.preproc.sorter.SorterNodeFactory";

  /** In full, so that a later KNIME takes them for the settings of an older one. */
  private static final String ALL_COLUMNS =
      """
        %1$sColumnSelectionConfig/filter-type:string = STANDARD
        %1$sColumnSelectionConfig/included_names:strings =
        %1$sColumnSelectionConfig/excluded_names:strings =
        %1$sColumnSelectionConfig/enforce_option:string = EnforceExclusion
      """;

  private static final String BETWEEN =
      """
      sort: org.knime.base.node.preproc.sorter.SorterNodeFactory classify
        sortingCriteria/0/sortingOrder = DESCENDING
      sorted: GraphStatistics sort
      filter: org.knime.base.node.preproc.filter.row3.RowFilterNodeFactory digest
        predicates/0/column/selected:string = peptide
        predicates/0/column/compatibleTypes_Internals:strings = org.knime.core.data.StringValue
        predicates/0/operator:string = IS_NOT_MISSING
        predicates/0/predicateValues/inputKind:string = SINGLE
        predicates/0/predicateValues/values:group =
      rebuild: GraphBuilder filter
      filtered: GraphStatistics rebuild
      range: org.knime.base.node.preproc.filter.row.RowFilterNodeFactory split.4
        rowFilter/RowFilter_TypeID:string = RowNumber_RowFilter
        rowFilter/RowRangeInclude:boolean = true
        rowFilter/RowRangeStart:int = 10
        rowFilter/RowRangeEnd:int = 99
      resplit: ComponentSplitter range
      ungroup-both: org.knime.base.node.preproc.ungroup.UngroupNodeFactory build
      both: GraphStatistics ungroup-both
      ungroup-peptides: org.knime.base.node.preproc.ungroup.UngroupNodeFactory split
        columnNames/excluded_names:strings = protein_nodes
      peptides: GraphStatistics ungroup-peptides
      ungroup-proteins: org.knime.base.node.preproc.ungroup.UngroupNodeFactory classify
        columnNames/excluded_names:strings = peptides
      proteins: GraphStatistics ungroup-proteins
      join: org.knime.base.node.preproc.joiner3.Joiner3NodeFactory build classify
        outputRowOrder = LEFT_RIGHT
      %s%s
      joined: GraphStatistics join
      again: ComponentSplitter classify
      """
          .formatted(ALL_COLUMNS.formatted("left"), ALL_COLUMNS.formatted("right"));

  @Rule public final Workflow workflow = new Workflow();

  @Before
  public void needsTheStandardNodes() throws IOException {
    assumeTrue(
        "This KNIME has no standard nodes", Knime.shared().call("hasNode", SORTER).equals("true"));
    workflow.write("db.fasta", Files.readString(Folders.project("examples/synthetic.fasta")));
  }

  private void assertTheSameBehindEach(boolean columnar) throws IOException {
    workflow.assertCompactLikePlain(CompactTablesTest.FIVE_NODES + BETWEEN, columnar);
    assertTrue(workflow.isCompact("again", 4));
    for (String node : List.of("sorted", "filtered", "both", "peptides", "proteins", "joined")) {
      assertEquals(node, workflow.table("count", 1), workflow.table(node, 1));
      assertEquals(node, "", workflow.message(node));
    }
  }

  @Test
  public void tablesAndGraphsStayTheSameBehindSorterRowFilterUngroupAndJoiner() throws IOException {
    assertTheSameBehindEach(false);
  }

  @Test
  public void theyDoOnTheColumnarBackendToo() throws IOException {
    assertTheSameBehindEach(true);
  }

  @Test
  public void theCsvWriterTakesListsAsText() throws IOException {
    workflow.write("db.fasta", ">A\nAAAAAAAKCCCCCCCK\n>B\nCCCCCCCK\n>C,1\nCCCCCCCK");
    workflow.build(
        """
        digest: FastaDigester
          fasta = db.fasta
        build: GraphBuilder digest
          lists-as-text = true
        split: ComponentSplitter build
        write: org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory split
          settings/file_chooser_settings/path/path = %s
        """
            .formatted(workflow.folder().resolve("../graph.csv").normalize()));
    workflow.run();
    assertEquals(
        List.of(
            "'dataset','min_length','peptide_node','peptides','protein_nodes','unique','component'",
            "'all',,1,'AAAAAAAK;AAAAAAAKCCCCCCCK','A',1,1",
            "'all',,2,'CCCCCCCK','A,B;C\\,1',0,1"),
        Files.readString(workflow.folder().resolve("../graph.csv"))
            .replace('"', '\'')
            .lines()
            .toList());
  }

  @Test
  public void aLoopOverListedFilesDigestsEach() throws IOException {
    workflow.write("data/a b+.fasta", ">A\nAAAAAAAK");
    workflow.write("data/c.fasta", ">C\nCCCCCCCK");
    workflow.compactFrom("0");
    workflow.build(
        """
        list: org.knime.filehandling.utility.nodes.listpaths.ListFilesAndFoldersNodeFactory
          file_chooser/path/path = %s
        start: org.knime.base.node.meta.looper.variable.start.LoopStartVariable3NodeFactory list
        digest: FastaDigester
        build: GraphBuilder digest
        end: org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory build
        """
            .formatted(workflow.folder().resolve("data")));
    Knime.shared().call("connect", "start", 1, "digest", 0);
    Knime.shared().call("bind", "digest", "fasta-path", "Path");
    workflow.save();
    workflow.load(workflow.folder());
    workflow.run();
    assertEquals(List.of("[AAAAAAAK]", "[CCCCCCCK]"), workflow.column("end", 1, "peptides"));
  }
}

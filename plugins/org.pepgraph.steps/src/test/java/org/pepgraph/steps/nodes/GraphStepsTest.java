package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.pepgraph.steps.nodes.Bench.row;
import static org.pepgraph.steps.nodes.Bench.show;
import static org.pepgraph.steps.nodes.Bench.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.files.TextTable;
import org.pepgraph.steps.files.TsvWriter;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Table;
import org.pepgraph.testing.Folders;

public class GraphStepsTest {
  /** An M of A and B, an N of C and D, and E and F, which nothing tells apart. */
  private static final Table SHAPES =
      table(
          "peptide, proteins",
          row("AAAAAK", "A"),
          row("AAAAAAK", "A"),
          row("CCCCCK", "A;B"),
          row("DDDDDK", "B"),
          row("EEEEEK", "C"),
          row("FFFFFFK", "C, D"),
          row("GGGGGK", "E"),
          row("GGGGGK", "F"));

  private final Bench bench = new Bench();

  private Execution on(Step step, Table graph) {
    return bench.run(step, GraphInput.PORT, graph);
  }

  private String refusal(Table peptides) {
    return assertThrows(InputException.class, () -> bench.graph(peptides)).getMessage();
  }

  @Test
  public void theBuilderCollapsesBothSides() {
    assertEquals(
        List.of(
            "all null 1 [AAAAAAK, AAAAAK] [A] true",
            "all null 2 [CCCCCK] [A, B] false",
            "all null 3 [DDDDDK] [B] true",
            "all null 4 [EEEEEK] [C] true",
            "all null 5 [FFFFFFK] [C, D] false",
            "all null 6 [GGGGGK] [E;F] true"),
        show(bench.graph(SHAPES)));
    assertEquals(List.of(), bench.warnings);
  }

  @Test
  public void theSplitterNumbersComponentsBySize() {
    Execution splitter = on(new ComponentSplitter(), bench.graph(SHAPES));
    assertEquals(
        List.of("1", "1", "1", "2", "2", "3"),
        show(splitter.output(ComponentSplitter.GRAPH), "component"));
    assertEquals(
        List.of("1 2 3 4 A", "2 2 2 3 C", "3 1 1 1 E"),
        show(
            splitter.output(ComponentSplitter.COMPONENTS),
            "component",
            "protein_nodes",
            "peptide_nodes",
            "edges",
            "first_accession"));
    assertEquals(
        List.of("A 2 1", "B 1 1", "C 1 1", "D 0 1", "E;F 1 0"),
        show(
            splitter.output(ComponentSplitter.PROTEIN_NODES),
            "protein_node",
            "unique_peptides",
            "shared_peptides"));
  }

  @Test
  public void theClassifierNamesShapesWithTheirShares() {
    assertEquals(
        List.of("single 1 0.2 E (1)", "N 1 0.4 C (2)(1 2)", "M 1 0.4 A (1 2)(1)(2)"),
        show(
            on(new IsomorphismClassifier(), bench.graph(SHAPES))
                .output(IsomorphismClassifier.CLASSES),
            "class_name",
            "graphs",
            "protein_node_share",
            "representative",
            "structure"));
  }

  @Test
  public void statisticsGiveTheTableAndTheFigures() {
    Execution statistics = on(new GraphStatistics(), bench.graph(SHAPES));
    assertEquals(
        List.of(
            "all null 6 5 7 6 8 3 1 3 2 3 4 2 2 3 4 2 1 3 1 1 3 5 null 0 10.0 4 3 57.14 0 3 2 6 7"),
        show(statistics.output(GraphStatistics.STATISTICS)));
    assertEquals(
        List.of("A 1", "A 2", "B 2", "B 1", "C 4", "C 2", "D 1", "D 3", "D 1"),
        show(statistics.output(GraphStatistics.PANELS), "panel", "count"));
    assertEquals(
        List.of(
            "protein_nodes 1 1",
            "protein_nodes 2 2",
            "peptide_nodes 1 1",
            "peptide_nodes 2 1",
            "peptide_nodes 3 1",
            "unique_peptide_nodes 1 2",
            "unique_peptide_nodes 2 1",
            "shared_peptide_nodes 0 1",
            "shared_peptide_nodes 1 2",
            "protein_accessions 2 3"),
        show(statistics.output(GraphStatistics.DISTRIBUTIONS), "node_type", "nodes", "graphs")
            .stream()
            .filter(row -> !row.endsWith(" 0"))
            .toList());
    assertEquals(
        List.of("6 4 1", "7 1 1"),
        show(
            statistics.output(GraphStatistics.LENGTHS),
            "length",
            "unique_peptides",
            "shared_peptides"));
  }

  @Test
  public void recommendsTheSmallestLengthAtWhichTheGiantGraphFallsApart() {
    List<Object[]> rows = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      rows.add(row("AAAAK", "P" + i));
      rows.add(row("CCCCCC" + "K".repeat(i + 1), "P" + i));
    }
    Table graph = bench.set(GraphBuilder.MIN_LENGTHS, "7,5,6").graph(table(SHAPES.columns(), rows));
    assertEquals(
        List.of("5 1 false", "6 20 true", "7 20 false"),
        show(
            on(new GraphStatistics(), graph).output(GraphStatistics.STATISTICS),
            "min_length",
            "graphs",
            "recommended"));
  }

  @Test
  public void shuffledRowsGiveWhatTheStepsOwnResultGives() throws IOException {
    Table peptides =
        bench
            .set(DigestionSettings.MIN_LENGTH, "4")
            .digest(Files.readString(Folders.project("examples/synthetic.fasta")))
            .output(FastaDigester.PEPTIDES);
    bench.set(GraphBuilder.MIN_LENGTHS, "4,7");
    Table direct =
        bench
            .prepare(new GraphBuilder())
            .connect(PeptideInput.PORT, peptides)
            .run()
            .output(GraphBuilder.GRAPH);
    Table viaRows = bench.graph(shuffled(peptides));
    assertEquals(show(direct), show(viaRows));
    for (Step step :
        List.of(new ComponentSplitter(), new IsomorphismClassifier(), new GraphStatistics())) {
      Execution expected = bench.prepare(step).connect(GraphInput.PORT, direct).run();
      Execution actual = on(step, shuffled(viaRows));
      for (Output output : step.declaration().outputs()) {
        UnaryOperator<List<String>> order =
            rows -> output.base() == null ? rows : rows.stream().sorted().toList();
        assertEquals(
            order.apply(show(expected.output(output))), order.apply(show(actual.output(output))));
      }
    }
  }

  private static Table shuffled(Table table) {
    List<Object[]> rows = Bench.rows(table);
    Collections.shuffle(rows, new Random(1));
    return table(table.columns(), rows);
  }

  @Test
  public void separatorsInAnAccessionSurviveTablesAndFiles() throws IOException {
    Table graph =
        bench.graph(
            table(
                "peptide, proteins:LIST",
                row("AK", List.of("a;b", "=c,d\\")),
                row("CK", List.of("a;b", "=c,d\\", "\"e\t"))));
    List<String> expected = List.of("\"e 1", "=c,d\\\\;a\\;b 2");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Monitor quiet = Monitor.warningsTo(warning -> {});
    TsvWriter.write(graph, file, quiet);
    assertFalse(file.toString(StandardCharsets.UTF_8).contains("\t="));
    for (Table table :
        List.of(
            graph,
            new TextTable(Source.of("graph.tsv", file.toByteArray()), quiet, header -> true))) {
      assertEquals(
          expected,
          show(
              on(new ComponentSplitter(), table).output(ComponentSplitter.PROTEIN_NODES),
              "protein_node",
              "protein_accessions"));
    }
  }

  @Test
  public void anUncollapsedGraphStaysUncollapsedDownstream() {
    bench.set(GraphBuilder.COLLAPSE_PROTEINS, "false").set(GraphBuilder.COLLAPSE_PEPTIDES, "false");
    assertEquals(
        List.of("6 7 10"),
        show(
            on(new GraphStatistics(), bench.graph(SHAPES)).output(GraphStatistics.STATISTICS),
            "protein_nodes",
            "peptide_nodes",
            "edges"));
  }

  @Test
  public void usersColumnsAndRowOrderAreKept() {
    Table graph =
        table(
            "note, component:INTEGER, peptides:LIST, protein_nodes:LIST",
            row("x", 9, List.of("AK"), List.of("Z")),
            row("y", 9, null, null),
            row("z", 9, List.of("CK"), List.of("A", "B")));
    assertEquals(
        List.of("x 2 [AK] [Z]", "y null null null", "z 1 [CK] [A, B]"),
        show(on(new ComponentSplitter(), graph).output(ComponentSplitter.GRAPH)));
    assertTrue(bench.warnings.get(0), bench.warnings.get(0).endsWith(": 1 (row 2)."));
  }

  @Test
  public void twoGraphsUnderOneNameAreRefused() {
    Table graph = table("peptides, protein_nodes", row("AK", "A;B"), row("CK", "A"));
    String message =
        assertThrows(InputException.class, () -> on(new GraphStatistics(), graph)).getMessage();
    assertTrue(message, message.startsWith("row 2: 'A' is in two protein nodes"));
  }

  @Test
  public void missingCellsAreNamed() {
    assertEquals(
        1,
        show(bench.graph(
                table("peptide, protein", row(null, "A"), row("AK", null), row("CK", "A"))))
            .size());
    assertEquals(
        List.of(
            "Rows without a protein left out: 1 (AK in row 2).",
            "Rows without a peptide, whose proteins are counted but in no graph: 1 (A in row 1)."),
        bench.warnings);
  }

  @Test
  public void aMissingColumnAndImpossibleSettingsAreErrors() {
    assertTrue(
        refusal(table("peptide, gene"))
            .matches("Protein column: no column.*The table has 'peptide', 'gene'."));
    assertTrue(
        refusal(table("peptide, protein, ratio:NUMBER", row("AK", "A", -1.0)))
            .contains("logarithmic"));
    bench.set(GraphBuilder.MIN_LENGTHS, "9").set(GraphBuilder.MAX_LENGTH, "8");
    assertEquals("Maximum length: 8 is less than the minimum length, 9.", refusal(SHAPES));
  }

  @Test
  public void anEmptyTablePassesThroughWithAWarning() {
    Table graph = bench.graph(table("peptide, protein"));
    assertEquals(
        List.of(), show(on(new GraphStatistics(), graph).output(GraphStatistics.STATISTICS)));
    assertEquals(
        List.of("No peptide with a protein is left, so the graph is empty."), bench.warnings);
  }

  @Test
  public void theDigesterFlagsAndLeavesOutDecoys() {
    Execution digester =
        bench.digest(">A a protein\nAAAAAAK\n>rev_A\nKAAAAAAA\n>CON__B\nAAAAAAKC\n>C\nMK");
    assertEquals(
        List.of("AAAAAAK [A, CON__B]", "AAAAAAKC [CON__B]"),
        show(digester.output(FastaDigester.PEPTIDES)));
    assertEquals(
        List.of(
            "A a protein AAAAAAK false false",
            "C  MK false false",
            "CON__B  AAAAAAKC false true",
            "rev_A  KAAAAAAA true false"),
        show(digester.output(FastaDigester.PROTEINS)));
    assertEquals(
        List.of(
            "Decoy entries left out: 1 (rev_A).",
            "Proteins that yield no peptide within the length bounds: 1 (C)."),
        bench.warnings);
  }

  @Test
  public void theComparatorCountsAsThePapersTable2() {
    String canonical = ">sp|P1|A\nAAAAAAKCCCCCCKDDDDDDK\n>sp|P2|B\nDDDDDDKEEEEEEKHHHHHHK\n";
    bench.set(DigestionSettings.MISSED_CLEAVAGES, "0");
    Table first = bench.digest(canonical + ">sp|P3|C\nYYYYYYK").output(FastaDigester.PEPTIDES);
    Table second =
        bench
            .digest(canonical + ">sp|P1-2|A\nAAAAAAKEEEEEEKFFFFFFK")
            .output(FastaDigester.PEPTIDES);
    Execution comparator =
        bench
            .prepare(new DatabaseComparator())
            .connect(DatabaseComparator.FIRST, Bench.plain(first))
            .connect(DatabaseComparator.SECOND, second)
            .run();
    assertEquals(
        List.of(
            "unique 2 0 0 1 3",
            "isoform_unique 1 0 0 0 1",
            "shared 1 0 1 0 2",
            "absent 1 0 0 0 1",
            "sum 5 0 1 1 7"),
        show(comparator.output(DatabaseComparator.UNIQUENESS)));
    assertTrue(show(comparator.output(DatabaseComparator.STATISTICS)).contains("graphs 2 1 -0.5"));
  }
}

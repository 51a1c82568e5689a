package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.pepgraph.steps.nodes.Bench.row;
import static org.pepgraph.steps.nodes.Bench.show;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ListText;
import org.pepgraph.steps.table.Table;

/** Graph tables whose lists were spread over rows, or joined to text. */
public class UngroupedGraphTest {
  private static final int PEPTIDES = 3;
  private static final int PROTEIN_NODES = 4;

  private final Bench bench = new Bench();

  /** As KNIME's Ungroup: several lists go side by side, and the shorter is padded. */
  private static Table ungrouped(Table table, int... lists) {
    List<Column> columns = new ArrayList<>(table.columns());
    IntStream.of(lists).forEach(c -> columns.set(c, Column.text(columns.get(c).name(), "")));
    List<Object[]> rows = new ArrayList<>();
    for (Object[] row : Bench.rows(table)) {
      int longest = IntStream.of(lists).map(c -> ((List<?>) row[c]).size()).max().orElseThrow();
      for (int i = 0; i < longest; i++) {
        Object[] part = row.clone();
        for (int column : lists) {
          List<?> members = (List<?>) row[column];
          part[column] = i < members.size() ? members.get(i) : null;
        }
        rows.add(part);
      }
    }
    Collections.shuffle(rows, new Random(rows.size()));
    return Bench.table(columns, rows);
  }

  private static Table asText(Table table) {
    List<Column> columns = new ArrayList<>(table.columns());
    List<Object[]> rows = Bench.rows(table);
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      if (column.type().isList()) {
        columns.set(c, Column.text(column.name(), ""));
        for (Object[] row : rows) {
          row[c] = ListText.of((List<?>) row[c], column.type());
        }
      }
    }
    return Bench.table(columns, rows);
  }

  private List<String> proteinNodes(Table graph) {
    return show(
        bench
            .run(new ComponentSplitter(), GraphInput.PORT, graph)
            .output(ComponentSplitter.PROTEIN_NODES));
  }

  private List<String> statistics(Table graph) {
    return show(
        bench
            .run(new GraphStatistics(), GraphInput.PORT, graph)
            .output(GraphStatistics.STATISTICS));
  }

  @Test
  public void anyUngroupingGivesTheSameGraphs() {
    for (int seed = 0; seed < 100; seed++) {
      Table graph =
          new Bench()
              .set(GraphBuilder.COLLAPSE_PEPTIDES, "" + (seed % 2 == 0))
              .set(PeptideInput.DECOY_PATTERN, ",")
              .graph(RandomDigests.peptides(new Random(seed)));
      for (Table changed :
          List.of(
              ungrouped(graph, PEPTIDES),
              ungrouped(graph, PROTEIN_NODES),
              ungrouped(graph, PEPTIDES, PROTEIN_NODES),
              ungrouped(ungrouped(graph, PEPTIDES), PROTEIN_NODES))) {
        assertEquals("seed " + seed, statistics(graph), statistics(changed));
        assertEquals("seed " + seed, proteinNodes(graph), proteinNodes(changed));
      }
    }
    assertEquals(List.of(), bench.warnings);
  }

  @Test
  public void listsAsTextAreReadBackWhateverTheNamesHold() {
    for (int seed = 0; seed < 100; seed++) {
      Table peptides = RandomDigests.peptides(new Random(seed));
      Table graph = bench.graph(peptides);
      assertEquals(show(graph), show(bench.graph(asText(peptides))));
      assertEquals(proteinNodes(graph), proteinNodes(asText(graph)));
    }
  }

  @Test
  public void concatenatedGraphsKeepTheirNodesApart() {
    Table both =
        Bench.table(
            "peptide_node:INTEGER, peptides, protein_nodes, unique:FLAG",
            row(1, "AAK", "A", true),
            row(1, "CCK", "B", true));
    assertEquals(
        List.of("all null A 1 1 1 0 false", "all null B 2 1 1 0 false"), proteinNodes(both));
  }

  @Test
  public void namesTheCauseWhereTheRowsCannotBeJoined() {
    Table unnumbered = Bench.table("peptides, protein_nodes", row("AAK", "A"), row("AAK", "B"));
    assertEquals(
        "row 2: peptide 'AAK' stands twice in one graph. Give different graphs different dataset"
            + " names. If an Ungroup has repeated the rows, let it remove the list column, and keep"
            + " the column 'peptide_node'.",
        assertThrows(InputException.class, () -> statistics(unnumbered)).getMessage());
    Table unmarked =
        Bench.table(
            "peptide_node:INTEGER, peptides, protein_nodes",
            row(1, "AAK", "A"),
            row(1, "CCK", "B"));
    assertEquals(
        "row 2: peptide node 1 also stands in row 1, with another protein node. After an Ungroup,"
            + " keep the column 'unique'; else give different graphs different dataset names.",
        assertThrows(InputException.class, () -> statistics(unmarked)).getMessage());

    statistics(
        Bench.table(
            "peptides, protein_nodes, unique:FLAG",
            row("AAK", "A", false),
            row("CCK", "B", false)));
    assertEquals(
        List.of(
            "Peptide nodes whose protein nodes contradict the column 'unique', as after an Ungroup"
                + " that lost rows or the column 'peptide_node': 2 (row 1, row 2)."),
        bench.warnings);
  }
}

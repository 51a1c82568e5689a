package org.pepgraph.steps.forms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ComputedTable;
import org.pepgraph.steps.table.Table;

/** Graphs as a table with one row per peptide node. */
public final class GraphTable extends ComputedTable {
  public static final Column PEPTIDE_NODE =
      Column.integer(
          "peptide_node",
          "The node's number from 1; missing in the row of a protein without peptides.");
  public static final Column PEPTIDES =
      Column.list("peptides", "The peptides that the node stands for.");
  public static final Column PROTEIN_NODES =
      new Column(
          "protein_nodes",
          Column.Type.NODE_LIST,
          "The protein nodes it touches, each labelled by its accessions joined with semicolons.");

  private final List<Dataset> datasets;
  private final boolean ratios;
  private final int[] datasetOfRow;
  private final int[] nodeOfRow;

  public GraphTable(List<Dataset> datasets, boolean ratios) {
    super(columns(ratios));
    this.datasets = datasets.stream().sorted(Comparator.comparing(Dataset::key)).toList();
    this.ratios = ratios;
    int rows =
        datasets.stream()
            .mapToInt(
                d -> d.graph().structure().peptideNodes() + d.proteinsWithoutPeptides().size())
            .sum();
    datasetOfRow = new int[rows];
    nodeOfRow = new int[rows];
    int row = 0;
    for (int i = 0; i < datasets.size(); i++) {
      for (int node = 0; node < this.datasets.get(i).graph().structure().peptideNodes(); node++) {
        datasetOfRow[row] = i;
        nodeOfRow[row++] = node;
      }
      for (int protein = 0;
          protein < this.datasets.get(i).proteinsWithoutPeptides().size();
          protein++) {
        datasetOfRow[row] = i;
        nodeOfRow[row++] = ~protein;
      }
    }
  }

  /** The graphs of several tables in one. */
  public static GraphTable concatenate(List<GraphTable> tables) {
    return new GraphTable(
        tables.stream().flatMap(table -> table.datasets.stream()).toList(),
        tables.stream().anyMatch(table -> table.ratios));
  }

  public static List<Column> columns(boolean ratios) {
    List<Column> columns =
        List.of(
            Columns.DATASET,
            Columns.MIN_LENGTH,
            PEPTIDE_NODE,
            PEPTIDES,
            PROTEIN_NODES,
            Column.flag("unique", "Whether it touches exactly one protein node."),
            Column.number(
                "ratio", "The geometric mean of its peptides' ratios, if there are any."));
    return ratios ? columns : columns.subList(0, columns.size() - 1);
  }

  public GraphRows rows(Table table) {
    return new GraphRows(table, datasets, datasetOfRow, nodeOfRow);
  }

  @Override
  protected int size() {
    return nodeOfRow.length;
  }

  @Override
  protected IntFunction<@Nullable Object[]> cells(Monitor monitor) {
    return new IntFunction<>() {
      private IntLists members = IntLists.of();
      private String[] labels = {};

      @Override
      public @Nullable Object[] apply(int row) {
        Dataset dataset = datasets.get(datasetOfRow[row]);
        PeptideGraph graph = dataset.graph();
        int node = nodeOfRow[row];
        if (node < 0) {
          List<String> label =
              List.of(DelimitedList.join(List.of(dataset.proteinsWithoutPeptides().get(~node))));
          return new @Nullable Object[] {
            dataset.key().name(), dataset.key().minLength(), null, null, label, null, null
          };
        } else if (node == 0) {
          members = graph.peptidesOfNodes();
          labels = new String[graph.structure().proteinNodes()];
          Arrays.setAll(labels, graph::label);
        }
        int[] peptides = members.toArray(node);
        graph.peptides().sort(peptides);
        return new @Nullable Object[] {
          dataset.key().name(),
          dataset.key().minLength(),
          node + 1,
          Arrays.stream(peptides).mapToObj(graph.peptides()::name).toList(),
          graph.structure().proteinsOfPeptide().stream(node).mapToObj(p -> labels[p]).toList(),
          graph.structure().isUnique(node),
          dataset.ratio(node)
        };
      }
    };
  }
}

package org.pepgraph.steps.forms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.IndexedTable;
import org.pepgraph.steps.table.Table;

/** Graphs as a table with one row per peptide node. */
public final class GraphTable implements IndexedTable {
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
  public static final Column UNIQUE =
      Column.flag("unique", "Whether it touches exactly one protein node.");

  private final List<Dataset> datasets;
  private final boolean ratios;
  private final int[] datasetOfRow;
  private final int[] nodeOfRow;

  /** Those last asked for, since KNIME's table view starts a scan for every page. */
  private volatile @Nullable Members members;

  /** The peptides of each peptide node of a graph. */
  private record Members(PeptideGraph graph, IntLists ofNode) {}

  public GraphTable(List<Dataset> datasets, boolean ratios) {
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
            UNIQUE,
            Column.number(
                "ratio", "The geometric mean of its peptides' ratios, if there are any."));
    return ratios ? columns : columns.subList(0, columns.size() - 1);
  }

  public GraphRows rows(Table table) {
    return new GraphRows(table, datasets, datasetOfRow, nodeOfRow);
  }

  public List<Dataset> datasets() {
    return datasets;
  }

  public boolean hasRatios() {
    return ratios;
  }

  @Override
  public List<Column> columns() {
    return columns(ratios);
  }

  @Override
  public int size() {
    return nodeOfRow.length;
  }

  @Override
  public Lookup lookup() {
    return new GraphLookup();
  }

  private final class GraphLookup implements Lookup {
    private @Nullable Members own = members;
    private @Nullable PeptideGraph labelled;
    private @Nullable String[] labels = {};

    @Override
    public @Nullable Object cell(int row, int column) {
      Dataset dataset = datasets.get(datasetOfRow[row]);
      int node = nodeOfRow[row];
      return switch (column) {
        case 0 -> dataset.key().name();
        case 1 -> dataset.key().minLength();
        case 2 -> node < 0 ? null : node + 1;
        case 3 -> node < 0 ? null : peptides(dataset.graph(), node);
        case 4 ->
            node < 0
                ? List.of(DelimitedList.join(List.of(dataset.proteinsWithoutPeptides().get(~node))))
                : proteinNodes(dataset.graph(), node);
        case 5 -> node < 0 ? null : dataset.graph().structure().isUnique(node);
        default -> node < 0 ? null : dataset.ratio(node);
      };
    }

    private List<String> peptides(PeptideGraph graph, int node) {
      if (own == null || own.graph != graph) {
        own = new Members(graph, graph.peptidesOfNodes());
        members = own;
      }
      int[] peptides = own.ofNode.toArray(node);
      graph.peptides().sort(peptides);
      return Arrays.stream(peptides).mapToObj(graph.peptides()::name).toList();
    }

    private List<String> proteinNodes(PeptideGraph graph, int node) {
      if (labelled != graph) {
        labelled = graph;
        labels = new String[graph.structure().proteinNodes()];
      }
      return graph.structure().proteinsOfPeptide().stream(node)
          .mapToObj(protein -> label(graph, protein))
          .toList();
    }

    private String label(PeptideGraph graph, int protein) {
      String label = labels[protein];
      if (label == null) {
        label = graph.label(protein);
        labels[protein] = label;
      }
      return label;
    }
  }
}

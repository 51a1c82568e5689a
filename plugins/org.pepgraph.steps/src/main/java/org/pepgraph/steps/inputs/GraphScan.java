package org.pepgraph.steps.inputs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.NodeList;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.forms.GraphRows;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ListText;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/**
 * Restores graphs from the rows of a graph table. KNIME's Ungroup spreads a peptide node over
 * several rows, with text in the place of a list; these are joined again by the node's number.
 */
final class GraphScan {
  static final String UNNAMED = "all";

  /** The positions of the columns; -1 for one that is absent. */
  record Chosen(int peptides, int proteinNodes, int dataset, int minLength, int ratio) {}

  /**
   * What a row says of its peptide node.
   *
   * @param number empty unless the row may be one of several
   * @param unique null if the row does not say
   */
  private record Part(
      int row,
      String place,
      String number,
      List<String> peptides,
      List<String> labels,
      @Nullable Boolean unique,
      double ratio) {}

  /** A peptide node, with what its first row said but for the peptides. */
  private record Node(
      int entry, String place, List<String> labels, @Nullable Boolean unique, double ratio) {}

  /** The rows of one dataset. */
  private static final class Graph {
    final NodeList list = new NodeList();
    final List<Node> nodes = new ArrayList<>();
    final Map<String, List<Node>> byNumber = new HashMap<>();
    final IntArrayList rows = new IntArrayList();
    final IntArrayList entryOfRow = new IntArrayList();
    final Set<String> loose = new TreeSet<>();

    /** Rows that lack peptides or protein nodes, and whose node may yet come. */
    final List<Part> waiting = new ArrayList<>();
  }

  private final Chosen chosen;
  private final int numbers;
  private final int uniqueness;
  private final Map<Dataset.Key, Graph> graphs = new HashMap<>();
  private final Tally incomplete = new Tally();
  private final Tally unnamed = new Tally();
  private final Tally misfits = new Tally();
  private int rows;

  private GraphScan(List<Column> columns, Chosen chosen) {
    this.chosen = chosen;
    boolean lists =
        columns.get(chosen.peptides).type().isList()
            && columns.get(chosen.proteinNodes).type().isList();
    numbers = lists ? -1 : Column.indexOf(columns, GraphTable.PEPTIDE_NODE.name());
    uniqueness = Column.indexOf(columns, GraphTable.UNIQUE.name());
  }

  static GraphRows read(Table table, Chosen chosen, Monitor monitor) {
    GraphScan scan = new GraphScan(table.columns(), chosen);
    table.scan(monitor, scan::add);
    GraphRows graphs = scan.finish(table, monitor);
    scan.incomplete.warn(monitor, "Rows left out because they lack protein nodes");
    scan.unnamed.warn(monitor, "Rows without a dataset, taken as the dataset '" + UNNAMED + "'");
    scan.misfits.warn(
        monitor,
        "Peptide nodes whose protein nodes contradict the column 'unique', as after an Ungroup that"
            + " lost rows or the column 'peptide_node'");
    return graphs;
  }

  private void add(Row row) {
    Part part =
        new Part(
            rows++,
            row.place(),
            row.text(numbers),
            row.names(chosen.peptides, ";"),
            row.get(chosen.proteinNodes) instanceof String text
                ? ListText.splitNodes(text)
                : row.names(chosen.proteinNodes, ""),
            row.text(uniqueness).isEmpty() ? null : row.flag(uniqueness),
            NamedColumns.number(row, chosen.ratio));
    if (part.labels.isEmpty() && part.number.isEmpty()) {
      incomplete.add(part.place);
      return;
    }
    Graph graph = graphs.computeIfAbsent(key(row), k -> new Graph());
    if (join(graph, part)) {
      return;
    } else if (part.labels.isEmpty() || part.peptides.isEmpty()) {
      graph.waiting.add(part);
      return;
    }
    Node node = new Node(graph.nodes.size(), part.place, part.labels, part.unique, part.ratio);
    graph.nodes.add(node);
    if (!part.number.isEmpty()) {
      graph.byNumber.computeIfAbsent(part.number, k -> new ArrayList<>(1)).add(node);
    }
    extend(graph, node, part, part.labels);
  }

  /** Adds a row to the node that it was ungrouped from, and says whether there is one. */
  private static boolean join(Graph graph, Part part) {
    for (Node node : graph.byNumber.getOrDefault(part.number, List.of())) {
      if (part.labels.isEmpty() || part.labels.equals(node.labels)) {
        extend(graph, node, part, List.of());
        return true;
      } else if (part.labels.size() == 1 && node.labels.size() == 1) {
        // They may also be the unique nodes of two graphs that were concatenated.
        if (part.unique == null || node.unique == null) {
          throw new InputException(
              part.place
                  + ": peptide node "
                  + part.number
                  + " also stands in "
                  + node.place
                  + ", with another protein node. After an Ungroup, keep the column 'unique';"
                  + " else give different graphs different dataset names.");
        } else if (!part.unique && !node.unique) {
          extend(graph, node, part, part.labels);
          return true;
        }
      }
    }
    return false;
  }

  private static void extend(Graph graph, Node node, Part part, List<String> labels) {
    try {
      graph.list.add(node.entry, part.peptides, PeptideRows::length, labels);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          part.place
              + ": "
              + e.getMessage()
              + " Give different graphs different dataset names. If an Ungroup has repeated the"
              + " rows, let it remove the list column, and keep the column 'peptide_node'.",
          e);
    }
    graph.rows.add(part.row);
    graph.entryOfRow.add(node.entry);
  }

  private Dataset.Key key(Row row) {
    String name = row.text(chosen.dataset);
    if (name.isEmpty() && chosen.dataset >= 0) {
      unnamed.add(row.place());
    }
    int length = (int) NamedColumns.number(row, chosen.minLength);
    return new Dataset.Key(name.isEmpty() ? UNNAMED : name, length > 0 ? length : null);
  }

  private GraphRows finish(Table table, Monitor monitor) {
    List<Dataset> datasets = new ArrayList<>();
    int[] datasetOfRow = new int[rows];
    int[] nodeOfRow = new int[rows];
    Arrays.fill(nodeOfRow, -1);
    for (Map.Entry<Dataset.Key, Graph> entry : new TreeMap<>(graphs).entrySet()) {
      monitor.checkCancelled();
      Graph graph = entry.getValue();
      graph.waiting.forEach(part -> settle(graph, part));
      if (graph.nodes.isEmpty() && graph.loose.isEmpty()) {
        continue;
      }
      NodeList.Restored restored = graph.list.build();
      for (int i = 0; i < graph.rows.size(); i++) {
        datasetOfRow[graph.rows.getInt(i)] = datasets.size();
        nodeOfRow[graph.rows.getInt(i)] = restored.nodeOfEntry()[graph.entryOfRow.getInt(i)];
      }
      double[] ratios = new double[graph.nodes.size()];
      for (Node node : graph.nodes) {
        int number = restored.nodeOfEntry()[node.entry];
        ratios[number] = node.ratio;
        if (node.unique != null && node.unique != restored.graph().structure().isUnique(number)) {
          misfits.add(node.place);
        }
      }
      restored.graph().allAccessions().forEach(graph.loose::remove);
      datasets.add(new Dataset(entry.getKey(), restored.graph(), ratios, List.copyOf(graph.loose)));
    }
    return new GraphRows(table, datasets, datasetOfRow, nodeOfRow);
  }

  private void settle(Graph graph, Part part) {
    if (join(graph, part)) {
      return;
    } else if (part.labels.isEmpty()) {
      incomplete.add(part.place);
    }
    part.labels.forEach(label -> graph.loose.addAll(DelimitedList.split(label, ";")));
  }
}

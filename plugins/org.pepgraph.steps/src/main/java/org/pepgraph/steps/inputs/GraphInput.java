package org.pepgraph.steps.inputs;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pepgraph.core.graph.NodeList;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.GraphRows;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** The port and the column settings of every step that takes a graph table. */
public final class GraphInput {
  public static final Input PORT =
      Input.table(
          "Graph", "One row per peptide node, as the Peptide-Protein Graph Builder makes it.");

  private static final Setting<ColumnChoice> PEPTIDES =
      Setting.named("peptides-column", "Peptides column", "The peptides of each peptide node.")
          .column(PORT, Columns.TEXT_OR_LIST, List.of(GraphTable.PEPTIDES.name()));
  private static final Setting<ColumnChoice> PROTEIN_NODES =
      Setting.named(
              "protein-nodes-column",
              "Protein nodes column",
              "The protein nodes that each peptide node touches: a list, or text with commas.")
          .column(PORT, Columns.TEXT_OR_LIST, List.of(GraphTable.PROTEIN_NODES.name()));
  private static final Setting<ColumnChoice> DATASET =
      Setting.named("dataset-column", "Dataset column", "Rows with one value form one graph.")
          .optionalColumn(PORT, Columns.TEXT, List.of(Columns.DATASET.name()));
  private static final Setting<ColumnChoice> MIN_LENGTH =
      Setting.named(
              "min-length-column",
              "Minimum length column",
              "Tells apart the graphs of one dataset at several minimum lengths.")
          .optionalColumn(PORT, Columns.NUMERIC, List.of(Columns.MIN_LENGTH.name()));

  public static final Declaration.Section COLUMNS =
      Declaration.Section.of("Columns", PEPTIDES, PROTEIN_NODES, DATASET, MIN_LENGTH);

  /** The name of the one dataset in a table that names none. */
  public static final String UNNAMED = "all";

  private GraphInput() {}

  /** The graphs of the connected table, whose rows may be in any order. */
  public static GraphRows read(Execution execution, Monitor monitor) {
    Table table = execution.table(PORT);
    Table origin = table;
    while (origin instanceof ExtendedTable extended) {
      origin = extended.base();
    }
    if (origin instanceof GraphTable graphs) {
      return graphs.rows(table);
    }
    Scan scan = new Scan(execution);
    table.scan(monitor, scan::add);
    scan.incomplete.warn(monitor, "Rows left out because they lack protein nodes");
    scan.unnamed.warn(monitor, "Rows without a dataset, taken as the dataset '" + UNNAMED + "'");
    return scan.finish(table, monitor);
  }

  /** The rows of one dataset. */
  private record Nodes(
      NodeList list, IntArrayList rows, DoubleArrayList ratios, Set<String> loose) {}

  private static final class Scan {
    private final int peptides;
    private final int proteinNodes;
    private final int dataset;
    private final int minLength;
    private final int ratio;
    private final Map<Dataset.Key, Nodes> graphs = new HashMap<>();
    private final Tally incomplete = new Tally();
    private final Tally unnamed = new Tally();
    private int rows;

    Scan(Execution execution) {
      peptides = execution.column(PEPTIDES);
      proteinNodes = execution.column(PROTEIN_NODES);
      dataset = execution.column(DATASET);
      minLength = execution.column(MIN_LENGTH);
      ratio = Column.indexOf(execution.table(PORT).columns(), Columns.RATIO.name());
    }

    void add(Row row) {
      int number = rows++;
      List<String> members = row.names(peptides, ";");
      List<String> labels =
          row.get(proteinNodes) instanceof String text ? labels(text) : row.names(proteinNodes, "");
      if (labels.isEmpty()) {
        incomplete.add(row.place());
        return;
      }
      Nodes nodes =
          graphs.computeIfAbsent(
              key(row),
              k ->
                  new Nodes(
                      new NodeList(), new IntArrayList(), new DoubleArrayList(), new TreeSet<>()));
      if (members.isEmpty()) {
        labels.forEach(label -> nodes.loose.addAll(DelimitedList.split(label, ";")));
        return;
      }
      try {
        nodes.list.add(members, PeptideRows::length, labels);
      } catch (IllegalArgumentException e) {
        throw row.fault(e.getMessage() + " Give different graphs different dataset names.");
      }
      nodes.rows.add(number);
      nodes.ratios.add(
          ratio >= 0 && row.get(ratio) instanceof Number n ? n.doubleValue() : Double.NaN);
    }

    /** Undoes how a file joins labels; their own escapes stay. */
    private static List<String> labels(String text) {
      List<String> labels = new ArrayList<>();
      StringBuilder label = new StringBuilder();
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\\' && i + 1 < text.length()) {
          char next = text.charAt(++i);
          label.append(next == ',' ? "" : "\\").append(next);
        } else if (c == ',') {
          labels.add(label.toString().strip());
          label.setLength(0);
        } else {
          label.append(c);
        }
      }
      labels.add(label.toString().strip());
      labels.removeIf(String::isEmpty);
      return labels;
    }

    private Dataset.Key key(Row row) {
      String name = row.text(dataset);
      if (name.isEmpty() && dataset >= 0) {
        unnamed.add(row.place());
      }
      Integer length =
          minLength >= 0 && row.get(minLength) instanceof Number n && n.intValue() > 0
              ? n.intValue()
              : null;
      return new Dataset.Key(name.isEmpty() ? UNNAMED : name, length);
    }

    GraphRows finish(Table table, Monitor monitor) {
      List<Dataset> datasets = new ArrayList<>();
      int[] datasetOfRow = new int[rows];
      int[] nodeOfRow = new int[rows];
      Arrays.fill(nodeOfRow, -1);
      for (Map.Entry<Dataset.Key, Nodes> entry : new TreeMap<>(graphs).entrySet()) {
        monitor.checkCancelled();
        Nodes nodes = entry.getValue();
        NodeList.Restored restored = nodes.list.build();
        double[] ratios = new double[nodes.rows.size()];
        for (int i = 0; i < ratios.length; i++) {
          datasetOfRow[nodes.rows.getInt(i)] = datasets.size();
          nodeOfRow[nodes.rows.getInt(i)] = restored.nodeOfEntry()[i];
          ratios[restored.nodeOfEntry()[i]] = nodes.ratios.getDouble(i);
        }
        boolean any = Arrays.stream(ratios).anyMatch(value -> !Double.isNaN(value));
        restored.graph().allAccessions().forEach(nodes.loose::remove);
        datasets.add(
            new Dataset(
                entry.getKey(), restored.graph(), any ? ratios : null, List.copyOf(nodes.loose)));
      }
      return new GraphRows(table, datasets, datasetOfRow, nodeOfRow);
    }
  }
}

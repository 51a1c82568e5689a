package org.pepgraph.steps.inputs;

import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.GraphRows;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;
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
  public static final String UNNAMED = GraphScan.UNNAMED;

  private GraphInput() {}

  /** The graphs of the connected table, whose rows may be in any order. */
  public static GraphRows read(Execution execution, Monitor monitor) {
    Table table = execution.table(PORT);
    GraphScan.Chosen chosen =
        new GraphScan.Chosen(
            execution.column(PEPTIDES),
            execution.column(PROTEIN_NODES),
            execution.column(DATASET),
            execution.column(MIN_LENGTH),
            Column.indexOf(table.columns(), Columns.RATIO.name()));
    if (table.origin() instanceof GraphTable graphs && chosen.equals(ownColumns(graphs))) {
      return graphs.rows(table);
    }
    return GraphScan.read(table, chosen, monitor);
  }

  private static GraphScan.Chosen ownColumns(GraphTable graphs) {
    List<Column> own = graphs.columns();
    return new GraphScan.Chosen(
        own.indexOf(GraphTable.PEPTIDES),
        own.indexOf(GraphTable.PROTEIN_NODES),
        own.indexOf(Columns.DATASET),
        own.indexOf(Columns.MIN_LENGTH),
        Column.indexOf(own, Columns.RATIO.name()));
  }
}

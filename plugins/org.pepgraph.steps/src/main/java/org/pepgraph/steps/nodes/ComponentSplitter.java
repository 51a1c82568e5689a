package org.pepgraph.steps.nodes;

import java.util.List;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.ComponentTables;
import org.pepgraph.steps.forms.GraphRows;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.SelectedTable;
import org.pepgraph.steps.table.Table;

/** Graphs to their connected components. */
public final class ComponentSplitter implements Step {
  private static final List<Column> ADDED = List.of(Columns.COMPONENT);

  public static final Output GRAPH =
      Output.extending(GraphInput.PORT, "Graph", "The input with each row's component.", ADDED);
  public static final Output COMPONENTS =
      Output.table("Components", "One row per component.", ComponentTables.COMPONENTS.columns());
  public static final Output PROTEIN_NODES =
      Output.table(
          "Protein nodes",
          "One row per protein node, and one without a component per protein that has no peptide.",
          ComponentTables.PROTEIN_NODES.columns());
  public static final Output AMBIGUOUS_PART =
      Output.extending(
          GraphInput.PORT,
          "Ambiguous part",
          "The rows of the first output for the proteins that share a peptide with another accession,"
              + " with all their peptides.",
          ADDED);

  private static final Declaration DECLARATION =
      new Declaration(
          "Component Splitter",
          "Splits a peptide-protein graph into its connected components.",
          """
          A component holds the proteins that are linked by chains of shared peptides. Nothing \
          outside it bears on them, so each can be inferred and quantified on its own. Schork et \
          al. (2022) simply call the components graphs.

          Within each dataset and minimum length, components are numbered from 1 by descending \
          protein nodes, then peptide nodes, then edges, and last by their first accession. The rows \
          with one number are that component's composition: its peptides and their proteins.""",
          List.of(GraphInput.PORT),
          List.of(GraphInput.COLUMNS),
          List.of(GRAPH, COMPONENTS, PROTEIN_NODES, AMBIGUOUS_PART));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    GraphRows rows = GraphInput.read(execution, execution.monitor());
    List<Dataset> datasets = rows.datasets();
    Table graph =
        rows.extended(
            ADDED, (dataset, node) -> new Object[] {dataset.components().ofPeptideNode(node) + 1});
    execution.set(GRAPH, graph);
    execution.set(AMBIGUOUS_PART, new SelectedTable(graph, rows::isAmbiguous));
    execution.set(
        COMPONENTS, ComponentTables.COMPONENTS.table(ComponentTables.components(datasets)));
    execution.set(
        PROTEIN_NODES, ComponentTables.PROTEIN_NODES.table(ComponentTables.proteinNodes(datasets)));
  }
}

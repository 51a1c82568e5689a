package org.pepgraph.steps.nodes;

import java.util.List;
import java.util.function.Consumer;
import org.pepgraph.core.graph.ProteinPairs;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** Graphs to pairs of proteins that share peptides. */
public final class ProteinAdjacency implements Step {
  private record Pair(Dataset.Key key, String first, String second, int shared) {}

  private static final Layout<Pair> LAYOUT =
      Columns.keyed(Pair::key)
          .with(Column.text("protein_a", "An accession."), Pair::first)
          .with(Column.text("protein_b", "A later one."), Pair::second)
          .with(Column.integer("shared_peptides", "How many peptides both have."), Pair::shared);

  public static final Output PAIRS =
      Output.table("Adjacency", "One row per pair that shares a peptide.", LAYOUT.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Protein Adjacency",
          "Lists the pairs of proteins that share peptides, with their number.",
          """
          This is the upper triangle of the adjacency matrix of Fancello and Burger (2022), without \
          its zeros. It goes by accession and by peptide, so collapsing the graph does not change it.

          A peptide of n proteins gives n(n-1)/2 pairs. They are streamed, but the table can be long.""",
          List.of(GraphInput.PORT),
          List.of(GraphInput.COLUMNS),
          List.of(PAIRS));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    List<Dataset> datasets = GraphInput.read(execution, execution.monitor()).datasets();
    execution.set(PAIRS, LAYOUT.streamed((monitor, rows) -> list(datasets, monitor, rows)));
  }

  private static void list(List<Dataset> datasets, Monitor monitor, Consumer<Pair> rows) {
    for (int i = 0; i < datasets.size(); i++) {
      Dataset.Key key = datasets.get(i).key();
      ProteinPairs.forEachPair(
          datasets.get(i).graph(),
          monitor.share(i, datasets.size()),
          (a, b, shared) -> rows.accept(new Pair(key, a, b, shared)));
    }
  }
}

package org.pepgraph.steps.compact;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.IndexedTable;
import org.pepgraph.steps.table.SelectedTable;
import org.pepgraph.steps.table.Table;

/** Gives a step's output in a form that {@link TableFile} can store, where it has one. */
public final class CompactForm {
  private CompactForm() {}

  /** The form of a new table that holds at least so many peptides. */
  public static Optional<IndexedTable> of(Table table, long peptides) {
    if (table instanceof PeptideTable digest && digest.size() >= peptides) {
      return Optional.of(digest);
    } else if (table instanceof GraphTable graphs
        && graphs.datasets().stream().mapToLong(d -> peptidesIn(d.graph())).sum() >= peptides) {
      // A graph without rows is lost to a reader of the rows, so it must be to all.
      List<Dataset> shown = graphs.datasets().stream().filter(CompactForm::hasRows).toList();
      return Optional.of(new GraphTable(shown, graphs.hasRatios()));
    }
    return Optional.empty();
  }

  /** The form of a table that extends one with the given form. */
  public static Optional<IndexedTable> of(ExtendedTable table, IndexedTable base) {
    return table.added().stream().allMatch(AddedColumns::canHold)
        ? Optional.of(AddedColumns.of(base, table))
        : Optional.empty();
  }

  /** The form of a table that selects from one with the given form. */
  public static IndexedTable of(SelectedTable table, IndexedTable base) {
    return new ChosenRows(base, IntStream.range(0, base.size()).filter(table.keep()).toArray());
  }

  private static long peptidesIn(PeptideGraph graph) {
    return IntStream.range(0, graph.structure().peptideNodes()).map(graph::peptideCount).sum();
  }

  private static boolean hasRows(Dataset dataset) {
    return dataset.graph().structure().peptideNodes() > 0
        || !dataset.proteinsWithoutPeptides().isEmpty();
  }
}

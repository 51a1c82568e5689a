package org.pepgraph.steps.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.Table;

/**
 * The graphs in a table, with the peptide node that each row is.
 *
 * @param nodeOfRow negative for a row that is no peptide node
 */
public record GraphRows(Table table, List<Dataset> datasets, int[] datasetOfRow, int[] nodeOfRow) {
  /** Gives the added cells of a peptide node. */
  public interface NodeCells {
    @Nullable Object[] of(Dataset dataset, int peptideNode);
  }

  /** Whether a row is a peptide node in a component of several accessions. */
  public boolean isAmbiguous(int row) {
    if (nodeOfRow[row] < 0) {
      return false;
    }
    Dataset dataset = datasets.get(datasetOfRow[row]);
    return dataset.isAmbiguous(dataset.components().ofPeptideNode(nodeOfRow[row]));
  }

  /** The table with further columns. */
  public Table extended(List<Column> added, NodeCells cells) {
    return new ExtendedTable(
        table,
        added,
        row ->
            nodeOfRow[row] < 0
                ? new Object[added.size()]
                : cells.of(datasets.get(datasetOfRow[row]), nodeOfRow[row]));
  }
}

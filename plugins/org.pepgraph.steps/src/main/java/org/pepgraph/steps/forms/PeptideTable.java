package org.pepgraph.steps.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.IndexedTable;

/** An incidence matrix of bare sequences as a table with a row for each, in alphabetical order. */
public final class PeptideTable implements IndexedTable {
  public static final List<Column> COLUMNS = List.of(Columns.PEPTIDE, Columns.PROTEINS);

  private final Incidence incidence;
  private int @Nullable [] order;

  public PeptideTable(Incidence incidence) {
    this.incidence = incidence;
  }

  public Incidence incidence() {
    return incidence;
  }

  @Override
  public List<Column> columns() {
    return COLUMNS;
  }

  @Override
  public int size() {
    return incidence.peptides().count();
  }

  @Override
  public boolean isDistinct(int column) {
    return column == 0;
  }

  @Override
  public Lookup lookup() {
    int[] peptides = order();
    return (row, column) ->
        column == 0
            ? incidence.peptides().name(peptides[row])
            : incidence.accessionsOf(peptides[row]);
  }

  /** Kept, since KNIME's table view starts a scan for every page. */
  private synchronized int[] order() {
    if (order == null) {
      order = incidence.peptides().sorted();
    }
    return order;
  }
}

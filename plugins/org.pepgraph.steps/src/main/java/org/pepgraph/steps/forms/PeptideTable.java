package org.pepgraph.steps.forms;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ComputedTable;

/** An incidence matrix as a table with one row per peptide, in alphabetical order. */
public final class PeptideTable extends ComputedTable {
  public static final List<Column> COLUMNS = List.of(Columns.PEPTIDE, Columns.PROTEINS);

  private final Incidence incidence;

  public PeptideTable(Incidence incidence) {
    super(COLUMNS);
    this.incidence = incidence;
  }

  public Incidence incidence() {
    return incidence;
  }

  @Override
  protected int size() {
    return incidence.peptides().count();
  }

  @Override
  protected IntFunction<@Nullable Object[]> cells(Monitor monitor) {
    monitor.advance("Sorting peptides", 0);
    int[] order = incidence.peptides().sorted();
    return row ->
        new Object[] {incidence.peptides().name(order[row]), incidence.accessionsOf(order[row])};
  }
}

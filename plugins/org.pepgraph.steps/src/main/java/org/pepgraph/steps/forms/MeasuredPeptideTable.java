package org.pepgraph.steps.forms;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.peptides.MeasuredPeptide;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ComputedTable;
import org.pepgraph.steps.table.Layout;

/**
 * Measured peptides as a table: a row per peptide, and a column per sample after the fixed ones.
 */
public final class MeasuredPeptideTable extends ComputedTable {
  private static final Layout<MeasuredPeptide> FIXED =
      new Layout<MeasuredPeptide>()
          .with(
              Column.text("peptide", "The bare sequence, in upper case."),
              MeasuredPeptide::sequence)
          .with(
              Column.list("proteins", "The accessions that the search engine gave."),
              MeasuredPeptide::proteins)
          .with(
              Column.flag("decoy", "Whether all rows of the peptide are decoys."),
              MeasuredPeptide::decoy)
          .with(
              Column.flag("contaminant", "Whether any row of the peptide is a contaminant."),
              MeasuredPeptide::contaminant)
          .with(Columns.MODIFIED_FORMS, MeasuredPeptide::modifiedForms);

  public static final List<Column> FIXED_COLUMNS = FIXED.columns();

  private final MeasuredPeptides peptides;
  private final Layout<MeasuredPeptide> layout;

  public MeasuredPeptideTable(MeasuredPeptides peptides) {
    this(peptides, SampleColumns.after(FIXED, peptides.samples(), MeasuredPeptide::intensities));
  }

  private MeasuredPeptideTable(MeasuredPeptides peptides, Layout<MeasuredPeptide> layout) {
    super(layout.columns());
    this.peptides = peptides;
    this.layout = layout;
  }

  public MeasuredPeptides peptides() {
    return peptides;
  }

  @Override
  protected int size() {
    return peptides.peptides().size();
  }

  @Override
  protected IntFunction<@Nullable Object[]> cells(Monitor monitor) {
    return row -> layout.cells(peptides.peptides().get(row));
  }
}

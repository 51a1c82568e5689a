package org.pepgraph.steps.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.peptides.MeasuredPeptide;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ComputedTable;

/**
 * Measured peptides as a table: a row per peptide, and a column per sample after the fixed ones.
 */
public final class MeasuredPeptideTable extends ComputedTable {
  public static final List<Column> FIXED_COLUMNS =
      List.of(
          Column.text("peptide", "The bare sequence, in upper case."),
          Column.list("proteins", "The accessions that the search engine gave."),
          Column.flag("decoy", "Whether all rows of the peptide are decoys."),
          Column.flag("contaminant", "Whether any row of the peptide is a contaminant."),
          Columns.MODIFIED_FORMS);

  private final MeasuredPeptides peptides;

  public MeasuredPeptideTable(MeasuredPeptides peptides) {
    super(columns(peptides.samples()));
    this.peptides = peptides;
  }

  private static List<Column> columns(List<String> samples) {
    List<Column> columns = new ArrayList<>(FIXED_COLUMNS);
    for (String sample : samples) {
      String name = sample;
      // A sample may be called "decoy", but a table cannot have that column twice.
      while (Column.indexOf(FIXED_COLUMNS, name) >= 0
          || (!name.equals(sample) && samples.contains(name))) {
        name = "sample " + name;
      }
      columns.add(Column.number(name, "The sample's intensity."));
    }
    return columns;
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
    return row -> {
      MeasuredPeptide peptide = peptides.peptides().get(row);
      @Nullable Object[] cells = new Object[columns().size()];
      int column = 0;
      cells[column++] = peptide.sequence();
      cells[column++] = peptide.proteins();
      cells[column++] = peptide.decoy();
      cells[column++] = peptide.contaminant();
      cells[column++] = peptide.modifiedForms();
      for (double intensity : peptide.intensities()) {
        cells[column++] = Double.isNaN(intensity) ? null : intensity;
      }
      return cells;
    };
  }
}

package org.pepgraph.steps.forms;

import java.util.List;
import org.pepgraph.core.quant.ModifiedPeptide;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** The peptides that were set aside for their modifications. */
public final class ModifiedPeptideTable {
  public static final Column FORM = Column.text("modified_form", "The peptide as it was written.");
  public static final Column SITES =
      Column.list(
          "sites", "Each modification that was set aside, as position:tag, counted from 1.");

  private static final Layout<ModifiedPeptide> LAYOUT =
      new Layout<ModifiedPeptide>()
          .with(Columns.PEPTIDE, ModifiedPeptide::peptide)
          .with(FORM, ModifiedPeptide::form)
          .with(
              SITES,
              m -> m.sites().stream().map(site -> site.position() + ":" + site.name()).toList());

  public static final Output PORT =
      SampleColumns.output(
          "Modified peptides",
          "The peptides that were set aside, normalised like the others.",
          LAYOUT);

  private ModifiedPeptideTable() {}

  public static Table of(List<ModifiedPeptide> peptides, List<String> samples) {
    return SampleColumns.after(LAYOUT, samples, ModifiedPeptide::values).table(peptides);
  }
}

package org.pepgraph.steps.forms;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ComputedTable;

/** A proteome as a table with one row per FASTA entry. */
public final class ProteinTable extends ComputedTable {
  public static final List<Column> COLUMNS =
      List.of(
          Column.text("accession", "The protein's identifier."),
          Column.text("description", "The rest of its header."),
          Column.text("sequence", "Its residues, in upper case."),
          Column.flag("decoy", "Whether it matches the decoy pattern."),
          Column.flag("contaminant", "Whether it matches the contaminant pattern."));

  private final Proteome proteome;

  public ProteinTable(Proteome proteome) {
    super(COLUMNS);
    this.proteome = proteome;
  }

  public Proteome proteome() {
    return proteome;
  }

  @Override
  protected int size() {
    return proteome.proteins().size();
  }

  @Override
  protected IntFunction<@Nullable Object[]> cells(Monitor monitor) {
    return row -> {
      Protein protein = proteome.proteins().get(row);
      return new Object[] {
        protein.accession(),
        protein.description(),
        proteome.sequence(protein),
        protein.decoy(),
        protein.contaminant()
      };
    };
  }
}

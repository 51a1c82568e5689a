package org.pepgraph.steps.inputs;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** Takes the matrix behind a digest's table, which spares reading millions of rows. */
public final class DigestedPeptides {
  private DigestedPeptides() {}

  /** The matrix, if there is one and {@link PeptideRows} would take every row as it stands. */
  public static Optional<Incidence> behind(
      Execution execution, PeptideInput.Side side, Monitor monitor) {
    Table table = execution.table(side.port());
    if (!(table.origin() instanceof PeptideTable digest)
        // A reader may heed any further column.
        || table.columns().size() != digest.columns().size()
        || execution.column(side.peptide()) != 0
        || execution.column(side.proteins()) != 1
        || execution.get(PeptideInput.DECOY).locate(table.columns()) >= 0) {
      return Optional.empty();
    }
    // The rules for accessions are those of the reader, so each accession is tried on it once.
    Incidence incidence = digest.incidence();
    Set<String> absent = new HashSet<>(incidence.accessionsWithoutPeptides());
    PeptideRows rows = new PeptideRows(execution, side);
    for (String accession : incidence.accessions()) {
      if (!absent.contains(accession)) {
        List<String> proteins = List.of(accession);
        PeptideRows.Entry entry = rows.read(new Trial(proteins));
        if (entry == null || !entry.proteins().equals(proteins)) {
          return Optional.empty();
        }
      }
    }
    rows.report(monitor);
    return Optional.of(incidence);
  }

  private record Trial(List<String> proteins) implements Row {
    @Override
    public @Nullable Object get(int column) {
      return column == 0 ? "PEPTIDE" : proteins;
    }

    @Override
    public String place() {
      return "a row of " + proteins.get(0);
    }
  }
}

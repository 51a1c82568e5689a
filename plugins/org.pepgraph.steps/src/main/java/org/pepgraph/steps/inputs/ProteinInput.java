package org.pepgraph.steps.inputs;

import java.util.List;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.sequence.Proteome;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

/** The port and the column settings of every step that takes a protein table. */
public final class ProteinInput {
  public static final Input PORT =
      Input.table("Proteins", "One row per protein with its sequence, as from the FASTA Digester.");

  private static final Setting<ColumnChoice> ACCESSION =
      Setting.named("accession-column", "Accession column", "The name of each protein.")
          .column(PORT, Columns.TEXT, List.of("accession", "protein", "id"));
  private static final Setting<ColumnChoice> SEQUENCE =
      Setting.named("protein-sequence-column", "Sequence column", "The residues of each protein.")
          .column(PORT, Columns.TEXT, List.of("sequence", "protein sequence"));

  public static final Declaration.Section COLUMNS =
      Declaration.Section.of("Protein table", ACCESSION, SEQUENCE);

  private ProteinInput() {}

  /** The proteins of the connected table, with their decoy and contaminant flags if it has any. */
  public static Proteome read(Execution execution, Monitor monitor) {
    Table table = execution.table(PORT);
    if (table instanceof ProteinTable made) {
      return made.proteome();
    }
    int accession = execution.column(ACCESSION);
    int sequence = execution.column(SEQUENCE);
    int description = Column.indexOf(table.columns(), "description");
    int decoy = Column.indexOf(table.columns(), "decoy");
    int contaminant = Column.indexOf(table.columns(), "contaminant");
    Proteome.Builder proteome = new Proteome.Builder(0);
    Tally incomplete = new Tally();
    table.scan(
        monitor,
        row -> {
          char[] residues = row.text(sequence).replace("\n", "").replace("\r", "").toCharArray();
          if (row.text(accession).isEmpty() || residues.length == 0) {
            incomplete.add(row.place());
            return;
          }
          int stop = proteome.append(residues, 0, residues.length);
          if (stop < residues.length) {
            String letter = InputException.quote(String.valueOf(residues[stop]));
            throw row.fault(letter + " in the protein's sequence is not an amino acid.");
          }
          proteome.endProtein(
              row.text(accession), row.text(description), row.flag(decoy), row.flag(contaminant));
        });
    incomplete.warn(monitor, "Proteins left out because they lack an accession or a sequence");
    return proteome.build(monitor);
  }
}

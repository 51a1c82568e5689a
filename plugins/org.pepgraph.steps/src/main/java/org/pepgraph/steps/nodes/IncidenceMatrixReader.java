package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.MatrixReader;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The three files of net4pg to a peptide table. */
public final class IncidenceMatrixReader implements Step {
  private static final Input MATRIX_PORT =
      Input.optionalFiles("Matrix", "The matrix, instead of the file in the dialog.");
  private static final Input PEPTIDES_PORT =
      Input.optionalFiles("Peptide ids", "Likewise the peptide ids.");
  private static final Input PROTEINS_PORT =
      Input.optionalFiles("Protein ids", "Likewise the protein ids.");

  public static final Setting<List<String>> MATRIX =
      Setting.named(
              "matrix",
              "Matrix file",
              "Numbers parted by tabs, without a header: a row per peptide and a column per protein."
                  + " A cell that is not 0 maps the one to the other.")
          .files(MATRIX_PORT);
  private static final Setting<List<String>> PEPTIDE_IDS =
      Setting.named(
              "peptide-ids", "Peptide ids file", "The names of the matrix's rows, one per line.")
          .files(PEPTIDES_PORT);
  private static final Setting<List<String>> PROTEIN_IDS =
      Setting.named(
              "protein-ids", "Protein ids file", "The names of the matrix's columns, one per line.")
          .files(PROTEINS_PORT);

  private record Line(@Nullable String peptide, List<String> proteins) {}

  private static final Layout<Line> LAYOUT =
      new Layout<Line>()
          .with(
              Column.text(
                  Columns.PEPTIDE_ID,
                  "The peptide's name; missing for a protein without peptides."),
              Line::peptide)
          .with(Columns.PROTEINS, line -> line.proteins.isEmpty() ? null : line.proteins);

  public static final Output PEPTIDES =
      Output.table(
          "Peptides", "One row per peptide, then one per protein that has none.", LAYOUT.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Incidence Matrix Reader",
          "Reads a peptide-protein incidence matrix in the three-file form of net4pg.",
          """
          The matrix is streamed, and only its mappings are held. Names are text and stay as they \
          are written. A protein without any peptide gets a row of its own, so that Graph \
          Statistics counts it as a single-protein component, as Fancello and Burger (2022) do.""",
          List.of(MATRIX_PORT, PEPTIDES_PORT, PROTEINS_PORT),
          List.of(Declaration.Section.of("Files", MATRIX, PEPTIDE_IDS, PROTEIN_IDS)),
          List.of(PEPTIDES));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    MatrixReader.Matrix matrix =
        MatrixReader.read(
            execution.source(MATRIX, MATRIX_PORT),
            execution.source(PEPTIDE_IDS, PEPTIDES_PORT),
            execution.source(PROTEIN_IDS, PROTEINS_PORT),
            execution.monitor());
    List<Line> lines = new ArrayList<>();
    Set<String> withoutPeptides = new TreeSet<>(matrix.proteins());
    for (int row = 0; row < matrix.peptides().size(); row++) {
      List<String> proteins =
          matrix.proteinsOfPeptide().stream(row)
              .mapToObj(matrix.proteins()::get)
              .sorted()
              .distinct()
              .toList();
      proteins.forEach(withoutPeptides::remove);
      lines.add(new Line(matrix.peptides().get(row), proteins));
    }
    withoutPeptides.forEach(protein -> lines.add(new Line(null, List.of(protein))));
    execution.set(PEPTIDES, LAYOUT.table(lines));
  }
}

package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.plots.ambiguity.Marks;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Row;

/** The optional ports that say which accessions stand out in drawings. */
public final class MarkInput {
  public static final Input PROTEINS =
      Input.optionalTable(
          "Proteins",
          "Says which accessions are contaminants, as the FASTA Digester's table does.");
  public static final Input MARKED =
      Input.optionalTable(
          "Marked proteins", "Accessions to ring in red, such as those that a filter removed.");

  private static final List<String> USUAL =
      List.of("accession", "protein", "proteins", "accessions", "id");

  private static final Setting<ColumnChoice> ACCESSION =
      Setting.named(
              "accession-column",
              "Accession column",
              "The name of each protein in the protein table.")
          .column(PROTEINS, Columns.TEXT_OR_LIST, USUAL);
  private static final Setting<ColumnChoice> CONTAMINANT =
      Setting.named("contaminant-column", "Contaminant column", "Whether the protein is one.")
          .column(PROTEINS, Columns.YES_OR_NO, List.of("contaminant", "potential contaminant"));
  private static final Setting<ColumnChoice> MARKED_ACCESSION =
      Setting.named(
              "marked-column",
              "Marked accession column",
              "The accessions to mark: a list, or one per row.")
          .column(MARKED, Columns.TEXT_OR_LIST, USUAL);
  private static final Setting<String> LABEL =
      Setting.named("mark-label", "Name of the mark", "What the legend calls the marked proteins.")
          .text("marked");

  public static final Declaration.Section SECTION =
      Declaration.Section.of("Marks", ACCESSION, CONTAMINANT, MARKED_ACCESSION, LABEL);

  private MarkInput() {}

  public static Marks read(Execution execution, List<Dataset> datasets, Monitor monitor) {
    Set<String> contaminants = new HashSet<>();
    Set<String> marked = new HashSet<>();
    if (execution.optionalTable(PROTEINS).isPresent()) {
      int accession = execution.column(ACCESSION);
      int contaminant = execution.column(CONTAMINANT);
      execution
          .table(PROTEINS)
          .scan(
              monitor,
              row -> {
                if (row.flag(contaminant)) {
                  contaminants.addAll(names(row, accession));
                }
              });
    }
    if (execution.optionalTable(MARKED).isPresent()) {
      int accession = execution.column(MARKED_ACCESSION);
      execution.table(MARKED).scan(monitor, row -> marked.addAll(names(row, accession)));
      if (!marked.isEmpty()
          && datasets.stream().noneMatch(dataset -> holdsAny(dataset.graph(), marked))) {
        monitor.warn("None of the accessions to mark is in a graph, so nothing is marked.");
      }
    }
    return new Marks(contaminants, marked, execution.get(LABEL));
  }

  private static boolean holdsAny(PeptideGraph graph, Set<String> accessions) {
    return IntStream.range(0, graph.structure().proteinNodes())
        .anyMatch(node -> graph.accessions(node).stream().anyMatch(accessions::contains));
  }

  /** A text may be one accession that holds a semicolon, or the label of a protein node. */
  private static List<String> names(Row row, int column) {
    List<String> names = new ArrayList<>(row.names(column, ";"));
    if (row.get(column) instanceof String whole) {
      names.add(whole.strip());
    }
    return names;
  }
}

package org.pepgraph.steps.nodes;

import java.util.List;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.export.GraphExport;
import org.pepgraph.steps.export.GraphFormat;
import org.pepgraph.steps.export.ProteinGraphExport;
import org.pepgraph.steps.files.Destination;
import org.pepgraph.steps.forms.ProteinGraphTable;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.settings.DatasetChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;

/** Graphs to a file for other programs. */
public final class GraphWriter implements Step {
  static final Destination DESTINATION =
      Destination.of(
          "The file to write. Its ending picks the format: .graphml, .dot or .gv, or .gml.",
          "graphml",
          "dot",
          "gv",
          "gml");
  static final Setting<String> DATASET = DatasetChoice.setting("The file holds only", "all");
  static final Setting<String> ACCESSION =
      Setting.named(
              "accession",
              "Accession",
              "The file holds only the component of this protein. Leave it empty for all.")
          .text("");

  private static final Declaration DECLARATION =
      new Declaration(
          "Graph Writer",
          "Writes graphs as GraphML, DOT or GML, for Cytoscape, igraph and Graphviz.",
          """
          Every node has a label (its accessions or peptides, joined by semicolons), a kind \
          (protein, unique or shared), its number of members, and its dataset, minimum length and \
          component. A peptide node has its ratio, if there is one. The attribute type is true for \
          peptide nodes, which makes igraph take the graph as bipartite. Several datasets stand \
          side by side in one file.

          It also takes the links of the Protein Graph Viewer, and writes them as a directed graph. \
          Its nodes have their residues as label, and their protein and position; its edges have \
          cleavage_site and features. The selection and the columns do not apply then.

          GraphML keeps names and types best. In GML, which has no truth values, type is 0 or 1.""",
          List.of(GraphInput.PORT),
          List.of(
              Declaration.Section.of("File", DESTINATION.file(), DESTINATION.overwrite()),
              Declaration.Section.of("Selection", DATASET, ACCESSION),
              GraphInput.COLUMNS),
          List.of());

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    if (!settings.get(DESTINATION.file()).isEmpty()) {
      format(settings);
    }
  }

  @Override
  public boolean usesColumnChoices(Plan plan) {
    return plan.columns(GraphInput.PORT).filter(ProteinGraphTable::isOne).isEmpty();
  }

  private static void writeProteinGraph(Execution execution) {
    Monitor monitor = execution.monitor();
    if (!execution.get(DATASET).isBlank() || !execution.get(ACCESSION).isBlank()) {
      monitor.warn("A protein graph is written whole; the selection has no effect on it.");
    }
    ProteinGraphExport export = new ProteinGraphExport(execution.table(GraphInput.PORT), monitor);
    if (export.isEmpty()) {
      monitor.warn("There are no links, so the file holds no nodes.");
    }
    DESTINATION.write(execution, out -> export.write(format(execution.settings()), out));
  }

  private static GraphFormat format(Settings settings) {
    return GraphFormat.ofFile(settings.get(DESTINATION.file()))
        .orElseThrow(
            () ->
                new SettingException(
                    DESTINATION.file(), "the name must end in .graphml, .dot, .gv or .gml."));
  }

  @Override
  public void run(Execution execution) {
    DESTINATION.target(execution);
    if (ProteinGraphTable.isOne(execution.table(GraphInput.PORT).columns())) {
      writeProteinGraph(execution);
      return;
    }
    Monitor monitor = execution.monitor();
    List<Dataset> datasets = GraphInput.read(execution, monitor.part(0, 0.5)).datasets();
    String accession = execution.get(ACCESSION).strip();
    GraphExport export = new GraphExport();
    for (Dataset dataset : DatasetChoice.of(execution, DATASET, datasets, Dataset::key)) {
      if (accession.isEmpty()) {
        export.add(dataset);
      } else {
        export.add(dataset, ProteinChoice.components(dataset, accession));
      }
    }
    if (export.isEmpty() && !accession.isEmpty()) {
      throw new SettingException(
          ACCESSION, "no graph has " + InputException.quote(accession) + ".");
    } else if (export.isEmpty()) {
      monitor.warn("There are no graphs, so the file holds no nodes.");
    }
    DESTINATION.write(
        execution, out -> export.write(format(execution.settings()), out, monitor.part(0.5, 1)));
  }
}

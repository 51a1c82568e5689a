package org.pepgraph.steps.nodes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.figure.Atlas;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.MarkInput;
import org.pepgraph.steps.plots.ambiguity.AtlasPacker;
import org.pepgraph.steps.plots.ambiguity.AtlasReader;
import org.pepgraph.steps.plots.ambiguity.Marks;
import org.pepgraph.steps.settings.DatasetChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;

/** Draws the connected graph of one protein. */
public final class ComponentViewer implements Step {
  /** Enough for a few in each node of a proteome, at some megabytes in the saved workflow. */
  private static final int PEPTIDE_NAMES = 1_000_000;

  static final Setting<String> ACCESSION =
      Setting.named(
              "accession",
              "Accession",
              "The protein whose component is drawn, in any case; P02769 also finds"
                  + " sp|P02769|ALBU_BOVIN. Leave it empty for the largest component.")
          .text("");
  static final Setting<String> DATASET =
      DatasetChoice.setting("The image shows", "the first that has the protein");
  static final Picture IMAGE = new Picture("Component", "The component, as a PNG image.");
  static final View COMPONENTS =
      new View(
          "Components",
          "Search for an accession or a part of one, or empty the search to step through all"
              + " components, largest first. Tooltips list the members of a node.");

  private static final Declaration DECLARATION =
      new Declaration(
              "Component Viewer",
              "Draws the connected graph of a protein, with its accessions and peptides.",
              """
              Protein nodes are green circles, unique peptide nodes red diamonds and shared ones \
              blue squares, as in Schork et al. (2022). Isomorphic graphs look the same. Where the \
              table has ratios, they colour the peptide nodes. Contaminants are yellow.

              A component of more than 24 protein nodes, 60 peptide nodes or 150 edges cannot be \
              read. In its place stands the chosen protein with its least shared peptide nodes and \
              its closest neighbours, and a line says how much is left out.""",
              List.of(GraphInput.PORT, MarkInput.PROTEINS, MarkInput.MARKED),
              List.of(
                  Declaration.Section.of("Component", ACCESSION, DATASET),
                  GraphInput.COLUMNS,
                  MarkInput.SECTION),
              List.of())
          .showing(List.of(IMAGE), List.of(COMPONENTS));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    List<Dataset> datasets = GraphInput.read(execution, monitor.part(0, 0.6)).datasets();
    String accession = execution.get(ACCESSION).strip();
    List<Dataset> candidates = DatasetChoice.of(execution, DATASET, datasets, Dataset::key);
    Optional<Dataset> shown =
        candidates.stream()
            .filter(
                dataset ->
                    accession.isEmpty() || !ProteinChoice.components(dataset, accession).isEmpty())
            .findFirst();
    // The view opens with the first dataset.
    List<Dataset> ordered = Stream.concat(shown.stream(), datasets.stream()).distinct().toList();
    Marks marks = MarkInput.read(execution, datasets, monitor.part(0.6, 0.7));
    Atlas atlas = AtlasPacker.pack(ordered, marks, accession, PEPTIDE_NAMES, monitor.part(0.7, 1));
    execution.set(COMPONENTS, () -> List.of(Section.of("Components", atlas)));
    if (shown.isPresent() && shown.get().components().count() > 0) {
      AtlasReader reader = new AtlasReader(atlas, 0);
      execution.set(IMAGE, () -> reader.figure(reader.find(accession).get(0)));
    } else {
      String reason =
          accession.isEmpty()
              ? "There are no graphs to show."
              : "No graph has the protein " + InputException.quote(accession) + ".";
      monitor.warn(reason);
      execution.set(IMAGE, () -> Figure.empty("Component", reason));
    }
  }
}

package org.pepgraph.steps.nodes;

import java.util.List;
import java.util.function.Function;
import org.pepgraph.core.isomorphism.CanonicalForm;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.forms.ClassTable;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.ComponentTables;
import org.pepgraph.steps.forms.GraphRows;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.plots.ambiguity.Gallery;
import org.pepgraph.steps.settings.DatasetChoice;
import org.pepgraph.steps.settings.Pooling;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** Components to their isomorphism classes. */
public final class IsomorphismClassifier implements Step {
  private static final List<Column> ADDED = List.of(Columns.CLASS);

  public static final Output GRAPH =
      Output.extending(
          GraphInput.PORT, "Graph", "The input with the class of each row's component.", ADDED);
  public static final Output CLASSES =
      Output.table(
          "Classes", "One row per dataset and class, most frequent first.", ClassTable.COLUMNS);
  public static final Output COMPONENTS =
      Output.table(
          "Components",
          "One row per component, with its class.",
          components(Monitor.warningsTo(warning -> {})).columns());

  static final Setting<String> DATASET = DatasetChoice.setting("The image shows", "the first");
  static final Picture GALLERY =
      new Picture("Gallery", "The ten most frequent classes (the paper's Fig 2), as a PNG image.");
  static final View GALLERIES =
      new View("Gallery", "The most frequent classes of each dataset, and a table of the classes.");

  private static final Declaration DECLARATION =
      new Declaration(
              "Isomorphism Classifier",
              "Sorts the connected graphs into classes of the same shape.",
              """
          Two graphs are in one class if they are isomorphic with protein nodes mapped to protein \
          nodes and peptide nodes to peptide nodes. How many accessions or sequences a node stands \
          for does not matter. Graphs of one class pose the same problem for inference and \
          quantification (Schork et al. 2022).

          Four shapes have a name. single: one protein node with one unique peptide node. M: two \
          protein nodes, each with a unique peptide node, and one shared. N: the same, but one \
          protein node has nothing unique. W: three protein nodes in a row, with two shared \
          peptide nodes and nothing unique.

          The classes are exact, by a canonical form. A class id such as G2.3.4-... gives the \
          protein nodes, peptide nodes and edges, and is the same in every run and data set, so \
          tables can be joined on it. Components are found afresh from the rows that arrive.""",
              List.of(GraphInput.PORT),
              List.of(
                  GraphInput.COLUMNS, Pooling.SECTION, Declaration.Section.of("Image", DATASET)),
              List.of(GRAPH, CLASSES, COMPONENTS))
          .showing(List.of(GALLERY), List.of(GALLERIES));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    GraphRows rows = GraphInput.read(execution, monitor.part(0, 0.6));
    List<Census> censuses = Pooling.censuses(execution, rows.datasets(), monitor.part(0.6, 1));
    execution.set(
        GRAPH,
        rows.extended(
            ADDED,
            (dataset, node) -> {
              int component = dataset.components().ofPeptideNode(node);
              return new Object[] {dataset.forms(monitor).get(component).id()};
            }));
    execution.set(CLASSES, ClassTable.of(censuses));
    execution.set(
        COMPONENTS, components(monitor).table(ComponentTables.components(rows.datasets())));
    List<Census> chosen = DatasetChoice.of(execution, DATASET, censuses, Census::key);
    execution.set(GALLERY, () -> chosen.isEmpty() ? Gallery.empty() : Gallery.of(chosen.get(0)));
    execution.set(GALLERIES, () -> List.of(Section.of("Gallery", Gallery.catalogue(censuses))));
  }

  private static Layout<ComponentTables.Item> components(Monitor monitor) {
    Function<ComponentTables.Item, CanonicalForm> form =
        item -> item.dataset().forms(monitor).get(item.number());
    return ComponentTables.COMPONENTS
        .with(Columns.CLASS, item -> form.apply(item).id())
        .with(Columns.CLASS_NAME, item -> form.apply(item).name().orElse(null));
  }
}

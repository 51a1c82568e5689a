package org.pepgraph.steps.nodes;

import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.files.Destination;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.MarkInput;
import org.pepgraph.steps.plots.ambiguity.AmbiguityReport;
import org.pepgraph.steps.plots.ambiguity.Marks;
import org.pepgraph.steps.report.Report;
import org.pepgraph.steps.settings.Pooling;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;

/** Graphs to one HTML file. */
public final class ReportWriter implements Step {
  static final Destination DESTINATION = Destination.of("The HTML file to write.", "html");
  static final Setting<String> TITLE =
      Setting.named("title", "Title", "The heading of the report.").text(AmbiguityReport.TITLE);

  private static final Declaration DECLARATION =
      new Declaration(
          "Report Writer",
          "Writes a report on how ambiguous the data is, as one HTML file that works offline.",
          """
          The report opens with a few plain sentences. The figures of Schork et al. (2022) follow, \
          with tooltips and SVG download, then a sortable table of the isomorphism classes, and a \
          search that draws any protein's component. It closes with Pepgraph's version and the \
          settings of the Pepgraph nodes that lead to this one, including the names of their files.

          To stay small and quick, the report of a whole proteome gives only the number of peptides in \
          each node. The Component Viewer names them.""",
          List.of(GraphInput.PORT, MarkInput.PROTEINS, MarkInput.MARKED),
          List.of(
              Declaration.Section.of("Report", DESTINATION.file(), DESTINATION.overwrite(), TITLE),
              GraphInput.COLUMNS,
              Pooling.SECTION,
              MarkInput.SECTION),
          List.of());

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    DESTINATION.target(execution);
    Monitor monitor = execution.monitor();
    List<Dataset> datasets = GraphInput.read(execution, monitor.part(0, 0.5)).datasets();
    List<Census> censuses = Pooling.censuses(execution, datasets, monitor.part(0.5, 0.7));
    Marks marks = MarkInput.read(execution, datasets, monitor.part(0.7, 0.8));
    Report report =
        new Report(
            execution.get(TITLE), AmbiguityReport.sections(censuses, marks, monitor.part(0.8, 1)));
    DESTINATION.write(execution, report.withProvenance(execution.provenance())::writeTo);
  }
}

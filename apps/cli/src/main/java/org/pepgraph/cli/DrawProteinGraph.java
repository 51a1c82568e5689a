package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.steps.export.GraphFormat;
import org.pepgraph.steps.export.ProteinGraphExport;
import org.pepgraph.steps.nodes.ProteinGraphViewer;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Table;

/** The {@code protein-graph} command. */
final class DrawProteinGraph implements Command {
  @Override
  public String name() {
    return "protein-graph";
  }

  @Override
  public String help() {
    return """
        Draw and export the protein graph of one UniProt entry.
        Writes links.tsv and report.html.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(new ProteinGraphViewer().declaration().settings(), List.of(Analysis.EXPORT_GRAPH)),
        ProteinGraphViewer.POSITION);
  }

  @Override
  public void run(Run run) {
    Execution viewer = run.step(new ProteinGraphViewer()).run();
    Table links = viewer.output(ProteinGraphViewer.LINKS);
    run.write("links.tsv", links);
    for (GraphFormat format : run.settings().get(Analysis.EXPORT_GRAPH)) {
      run.write(
          "graph." + format,
          out -> new ProteinGraphExport(links, run.monitor()).write(format, out));
    }
    run.report("Protein graph", viewer.view(ProteinGraphViewer.VIEW));
  }
}

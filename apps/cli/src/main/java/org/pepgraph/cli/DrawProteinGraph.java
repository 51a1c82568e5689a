package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.steps.nodes.ProteinGraphViewer;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;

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
        List.of(new ProteinGraphViewer().declaration().settings()), ProteinGraphViewer.POSITION);
  }

  @Override
  public void run(Run run) {
    Execution viewer = run.step(new ProteinGraphViewer()).run();
    run.write("links.tsv", viewer.output(ProteinGraphViewer.LINKS));
    run.report("Protein graph", viewer.view(ProteinGraphViewer.VIEW));
  }
}

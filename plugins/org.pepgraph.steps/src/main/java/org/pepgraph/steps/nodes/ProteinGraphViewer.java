package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.variants.ProteinGraph;
import org.pepgraph.core.variants.UniProtEntry;
import org.pepgraph.steps.forms.ProteinGraphTable;
import org.pepgraph.steps.plots.variants.ProteinGraphFigures;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.settings.ProteinGraphSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;

/** One UniProt entry to a drawing and a table of its protein graph. */
public final class ProteinGraphViewer implements Step {
  public static final Setting<String> ACCESSION =
      Setting.named(
              "accession",
              "Accession",
              "An entry's first accession or its name, or the id of one of its isoforms. Empty"
                  + " takes the first entry.")
          .text("");

  public static final Setting<Integer> POSITION =
      Setting.named("position", "From residue", "Where in that protein the image begins.")
          .integer(1, 1, DigestionSettings.LONGEST);

  public static final Output LINKS =
      Output.table(
          "Links",
          "The graph of the whole entry, one row per link. Each path from the node start to the"
              + " node end is a peptide.",
          ProteinGraphTable.COLUMNS);

  public static final Picture FIGURE =
      new Picture("Protein graph", "The graph of the chosen protein, from the chosen residue on.");
  public static final View VIEW =
      new View("Protein graph", "The graph of the chosen protein, stretch by stretch.");

  private static final Declaration DECLARATION =
      new Declaration(
              "Protein Graph Viewer",
              "Draws the protein graph of one UniProt entry, and gives it as a table of links.",
              """
              A node is a run of residues, and a path is a peptide. In the drawing, the protein's own \
              residues are the top row and variants hang beneath it. [ marks a node at which a peptide \
              can start, and ] one at which it can end.

              The Graph Writer saves the table as GraphML, DOT or GML.""",
              List.of(ProteinGraphSettings.FILE_PORT),
              List.of(
                  ProteinGraphSettings.ENTRIES,
                  Declaration.Section.of("Drawing", ACCESSION, POSITION),
                  ProteinGraphSettings.ENZYMES),
              List.of(LINKS))
          .showing(List.of(FIGURE), List.of(VIEW));

  /** An entry, and which of its forms was asked for. */
  private record Choice(UniProtEntry entry, String protein) {}

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    ProteinGraphSettings.rule(settings);
  }

  @Override
  public void run(Execution execution) {
    String wanted = execution.get(ACCESSION).strip();
    List<Choice> found = new ArrayList<>();
    ProteinGraphSettings.read(
        execution,
        execution.monitor(),
        entry -> {
          if (found.isEmpty()) {
            form(entry, wanted).ifPresent(protein -> found.add(new Choice(entry, protein)));
          }
        });
    if (found.isEmpty()) {
      throw new InputException(
          "No entry has the accession, name or isoform "
              + InputException.quote(wanted)
              + ". Isoforms need the feature VAR_SEQ, and the canonical one goes by the accession.");
    }
    ProteinGraph graph =
        ProteinGraph.of(found.get(0).entry(), ProteinGraphSettings.rule(execution.settings()));
    ProteinGraphFigures figures = new ProteinGraphFigures(graph, found.get(0).protein());
    execution.set(LINKS, ProteinGraphTable.of(graph));
    execution.set(FIGURE, () -> figures.from(execution.get(POSITION)));
    execution.set(VIEW, figures::sections);
  }

  private static Optional<String> form(UniProtEntry entry, String wanted) {
    if (wanted.isEmpty()
        || wanted.equalsIgnoreCase(entry.accession())
        || wanted.equalsIgnoreCase(entry.name())) {
      return Optional.of(entry.accession());
    }
    return entry.isoforms().stream()
        .map(UniProtEntry.Isoform::id)
        .filter(wanted::equalsIgnoreCase)
        .findFirst();
  }
}

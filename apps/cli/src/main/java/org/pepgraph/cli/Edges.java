package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.core.input.Source;
import org.pepgraph.steps.files.TextTable;
import org.pepgraph.steps.forms.PeptideInput;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;

/** A file of peptide-protein pairs whose names are opaque text. */
final class Edges {
  static final Setting<List<String>> FILE =
      Setting.named(
              "edges",
              "Edges",
              "A table with the columns peptide and protein, one row per pair. Names are taken as"
                  + " they are.")
          .files(Input.optionalFiles("Edges", ""));

  private Edges() {}

  /** Settings under which a step reads no meaning into the names. */
  static Settings opaque(Settings settings) {
    return settings
        .with(GraphBuilder.PEPTIDE_NAMES, "as-written")
        .with(GraphBuilder.MIN_LENGTHS, "")
        .with(GraphBuilder.MAX_LENGTH, "0")
        .with(PeptideInput.DECOY_PATTERN, "")
        .with(PeptideInput.SEPARATORS, "");
  }

  static TextTable open(Run run) {
    List<Source> sources = run.sources(FILE);
    if (sources.size() != 1) {
      throw new UsageException("--edges takes one file.");
    }
    Settings settings = run.settings();
    return TextTable.withColumns(
        sources.get(0),
        run.monitor(),
        List.of(settings.get(PeptideInput.PEPTIDE), settings.get(PeptideInput.PROTEINS)));
  }
}

package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.steps.files.TextTable;
import org.pepgraph.steps.forms.PeptideInput;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.step.ColumnChoice;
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

  /** The flags that bear on pairs, with settings under which steps read no meaning into names. */
  static Settings settings(Run run) {
    return Settings.DEFAULTS
        .copying(run.settings(), Analysis.SETTINGS)
        .copying(run.settings(), List.of(PeptideInput.PEPTIDE, PeptideInput.PROTEINS))
        .with(GraphBuilder.PEPTIDE_NAMES, "as-written")
        .with(GraphBuilder.PROTEIN_NAMES, "as-written")
        .with(GraphBuilder.RATIO, ColumnChoice.NONE)
        .with(PeptideInput.DECOY_PATTERN, "")
        .with(PeptideInput.SEPARATORS, "");
  }

  static TextTable open(Run run) {
    return run.table(FILE, PeptideInput.PEPTIDE, PeptideInput.PROTEINS);
  }
}

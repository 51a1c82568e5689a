package org.pepgraph.cli;

import java.util.List;
import java.util.function.Function;
import org.pepgraph.steps.files.FileTable;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.nodes.IncidenceMatrixReader;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Table;

/** Peptides and proteins whose names are opaque text: a file of pairs, or an incidence matrix. */
final class Edges {
  private static final Setting<List<String>> FILE =
      Setting.named(
              "edges",
              "Edges",
              "A table with the columns peptide and protein, one row per pair. Names are taken as"
                  + " they are.")
          .files(Input.optionalFiles("Edges", ""));

  static final List<Setting<?>> SETTINGS =
      Command.distinct(
          List.of(List.of(FILE), new IncidenceMatrixReader().declaration().settings()));

  private Edges() {}

  static boolean areGiven(Run run) {
    return SETTINGS.stream().anyMatch(run::isGiven);
  }

  /** The flags' settings, changed so that steps read no meaning into names. */
  static Settings settings(Run run) {
    return run.settings()
        .with(GraphBuilder.PEPTIDE_NAMES, "as-written")
        .with(GraphBuilder.PROTEIN_NAMES, "as-written")
        .with(GraphBuilder.MIN_LENGTHS, "")
        .with(GraphBuilder.MAX_LENGTH, "0")
        .with(GraphBuilder.RATIO, ColumnChoice.NONE)
        .with(PeptideInput.DECOY_PATTERN, "")
        .with(PeptideInput.SEPARATORS, "");
  }

  /** Hands the table to a step, which may scan it once. */
  static <T> T read(Run run, Function<Table, T> step) {
    if (!run.isGiven(FILE)) {
      return step.apply(
          run.step(new IncidenceMatrixReader()).run().output(IncidenceMatrixReader.PEPTIDES));
    } else if (run.isGiven(IncidenceMatrixReader.MATRIX)) {
      throw new UsageException("Give either --edges or --matrix.");
    }
    try (FileTable pairs = run.table(FILE, PeptideInput.PEPTIDE, PeptideInput.PROTEINS)) {
      return step.apply(pairs);
    }
  }
}

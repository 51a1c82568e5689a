package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.steps.files.TextTable;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.nodes.DigestionSettings;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Table;

/** The {@code analyze} command. */
final class Analyze implements Command {
  private static final Setting<List<Integer>> MIN_LENGTHS =
      Setting.named(
              "min-length",
              "Minimum lengths",
              "The fewest residues of a peptide. A list such as 5,6,7,9 gives a graph for each.")
          .integers(1, 1_000_000)
          .withDefault("7");

  @Override
  public String name() {
    return "analyze";
  }

  @Override
  public String help() {
    return """
        Show how ambiguous a database or a list of peptide-protein pairs is.
        Give --fasta or --edges. Writes statistics.tsv, classes.tsv and components.tsv, and the \
        numbers behind the figures in panels.tsv, distributions.tsv and peptide_lengths.tsv.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            List.of(FastaDigester.FASTA, Edges.FILE, MIN_LENGTHS),
            new FastaDigester().declaration().settings(),
            Analysis.SETTINGS));
  }

  @Override
  public void run(Run run) {
    if (run.isGiven(Edges.FILE) == run.isGiven(FastaDigester.FASTA)) {
      throw new UsageException("Give either --fasta or --edges.");
    }
    if (run.isGiven(Edges.FILE)) {
      Analysis.write(run, edges(run), false);
    } else {
      Analysis.write(run, database(run), true);
    }
  }

  private static GraphTable edges(Run run) {
    for (Setting<?> setting : new FastaDigester().declaration().settings()) {
      if (run.isGiven(setting)) {
        run.monitor()
            .warn(
                Flags.name(setting) + " has no effect on --edges, whose names are not sequences.");
      }
    }
    try (TextTable pairs = Edges.open(run)) {
      return Analysis.graphs(
          run,
          Edges.opaque(Settings.DEFAULTS.copying(run.settings(), Analysis.SETTINGS)),
          "edges",
          pairs);
    }
  }

  private static GraphTable database(Run run) {
    List<Integer> minLengths = run.settings().get(MIN_LENGTHS);
    if (minLengths.isEmpty()) {
      throw new SettingException(MIN_LENGTHS, "give at least one length.");
    }
    Settings settings =
        run.settings().copying(run.settings(), List.of(MIN_LENGTHS, DigestionSettings.MAX_LENGTH));
    new GraphBuilder().check(settings);
    Settings shortest = settings.with(DigestionSettings.MIN_LENGTH, "" + minLengths.get(0));
    Table peptides = run.step(new FastaDigester(), shortest).run().output(FastaDigester.PEPTIDES);
    return Analysis.graphs(run, settings, "database", peptides);
  }
}

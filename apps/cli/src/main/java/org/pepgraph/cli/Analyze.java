package org.pepgraph.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.nodes.PeptideMapper;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.plots.ambiguity.Marks;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;

/** The {@code analyze} command. */
final class Analyze implements Command {
  private static final Setting<List<Integer>> MIN_LENGTHS = DigestionSettings.MIN_LENGTHS;

  @Override
  public String name() {
    return "analyze";
  }

  @Override
  public String help() {
    return """
        Show how ambiguous a database or an experiment is.
        Give --fasta, --peptides or both, or else --edges or --matrix. Writes report.html, \
        statistics.tsv, classes.tsv and components.tsv, and the numbers behind the figures in panels.tsv, distributions.tsv and \
        peptide_lengths.tsv. Peptides that are mapped to a database add unmatched.tsv and \
        positions.tsv, and intensities add conditions.tsv.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            List.of(FastaDigester.FASTA, PeptideReader.FILES),
            Edges.SETTINGS,
            List.of(MIN_LENGTHS),
            new FastaDigester().declaration().settings(),
            List.of(GraphBuilder.COLLAPSE_PROTEINS, GraphBuilder.COLLAPSE_PEPTIDES),
            Analysis.OUTPUTS,
            Experiment.SETTINGS));
  }

  @Override
  public void run(Run run) {
    boolean sequences = run.isGiven(FastaDigester.FASTA) || run.isGiven(PeptideReader.FILES);
    if (sequences == Edges.areGiven(run)) {
      throw new UsageException("Give --fasta, --peptides or both, or else --edges or --matrix.");
    }
    Set<String> contaminants = new HashSet<>();
    GraphTable graphs = sequences ? sequences(run, contaminants) : edges(run);
    Analysis.write(
        run, graphs, sequences, Analysis.report(run, new Marks(contaminants, Set.of(), "")));
  }

  private static GraphTable edges(Run run) {
    run.ignore(
        new FastaDigester().declaration().settings(), "on pairs, whose names are not sequences");
    return Edges.read(run, pairs -> Analysis.graphs(run, Edges.settings(run), "edges", pairs));
  }

  /** Also collects the contaminants of the database. */
  private static GraphTable sequences(Run run, Set<String> contaminants) {
    List<Integer> minLengths = run.settings().get(MIN_LENGTHS);
    if (minLengths.isEmpty()) {
      throw new SettingException(MIN_LENGTHS, "give at least one length.");
    }
    Settings settings =
        run.settings().copying(run.settings(), List.of(MIN_LENGTHS, DigestionSettings.MAX_LENGTH));
    if (settings.get(FastaDigester.SHORT_ACCESSIONS) && !run.isGiven(FastaDigester.FASTA)) {
      settings = settings.with(GraphBuilder.PROTEIN_NAMES, "short");
    }
    new GraphBuilder().check(settings);
    if (!run.isGiven(FastaDigester.FASTA)) {
      run.ignore(List.of(PeptideMapper.MAPPING, DigestionSettings.I_EQUALS_L), "without --fasta");
      return new Experiment(run, settings).graphs();
    }
    Experiment experiment = run.isGiven(PeptideReader.FILES) ? new Experiment(run, settings) : null;
    Settings shortest = settings.with(DigestionSettings.MIN_LENGTH, "" + minLengths.get(0));
    Execution digester = run.step(new FastaDigester(), shortest).run();
    ProteinTable proteins = (ProteinTable) digester.output(FastaDigester.PROTEINS);
    for (Protein protein : proteins.proteome().proteins()) {
      if (protein.contaminant()) {
        contaminants.add(protein.accession());
      }
    }
    GraphTable database =
        Analysis.graphs(
            run,
            // The digester has named the proteins and left the decoys out.
            settings
                .copying(Settings.DEFAULTS, List.of(PeptideInput.PEPTIDE, PeptideInput.PROTEINS))
                .with(GraphBuilder.PROTEIN_NAMES, "as-written")
                .with(PeptideInput.SEPARATORS, "")
                .with(PeptideInput.DECOY_PATTERN, ""),
            "database",
            digester.output(FastaDigester.PEPTIDES));
    if (experiment == null) {
      run.ignore(
          List.of(PeptideMapper.MAPPING, Experiment.DESIGN, Contrasts.REFERENCE),
          "without --peptides");
      return database;
    }
    return GraphTable.concatenate(List.of(database, experiment.graphs(proteins)));
  }
}

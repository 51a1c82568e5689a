package org.pepgraph.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.forms.PairTable;
import org.pepgraph.steps.forms.StatisticsTable;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.nodes.TranscriptomeFilter;
import org.pepgraph.steps.plots.ambiguity.AccessionFigure;
import org.pepgraph.steps.plots.ambiguity.AmbiguityReport;
import org.pepgraph.steps.plots.ambiguity.Marks;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Table;

/** The {@code filter} command. */
final class Filter implements Command {
  @Override
  public String name() {
    return "filter";
  }

  @Override
  public String help() {
    return """
        Remove proteins whose transcripts are not expressed.
        Give --edges, --matrix or --peptides, with --transcripts and --protein-to-transcript. Writes \
        edges.tsv with the pairs that stay, removed_proteins.tsv, removed_peptides.tsv, and what \
        analyze writes for the datasets before and after. --peptides adds the filtered peptides.tsv.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            Edges.SETTINGS,
            List.of(PeptideReader.FILES),
            new TranscriptomeFilter().declaration().settings(),
            Analysis.OUTPUTS,
            new PeptideReader().declaration().settings()),
        PeptideInput.SEPARATORS,
        PeptideInput.DECOY,
        GraphBuilder.PEPTIDE_NAMES);
  }

  @Override
  public void run(Run run) {
    if (Edges.areGiven(run) == run.isGiven(PeptideReader.FILES)) {
      throw new UsageException("Give one of --edges, --matrix and --peptides.");
    }
    Execution filter;
    if (Edges.areGiven(run)) {
      filter = Edges.read(run, pairs -> filter(run, Edges.settings(run), pairs));
    } else {
      Experiment experiment = new Experiment(run, run.settings());
      filter = filter(run, experiment.settings(), experiment.withProteins());
      run.write("peptides.tsv", filter.output(TranscriptomeFilter.PEPTIDES));
    }
    List<Census> both =
        ((StatisticsTable) filter.output(TranscriptomeFilter.STATISTICS)).censuses();
    Table removed = filter.output(TranscriptomeFilter.REMOVED_PROTEINS);
    run.write("edges.tsv", PairTable.of(both.get(1).datasets().get(0).graph()));
    run.write("removed_proteins.tsv", removed);
    run.write("removed_peptides.tsv", filter.output(TranscriptomeFilter.REMOVED_PEPTIDES));
    GraphTable graphs =
        new GraphTable(both.stream().map(census -> census.datasets().get(0)).toList(), false);
    Set<String> names = new HashSet<>();
    removed.scan(run.monitor(), row -> names.add(row.text(0)));
    run.say("Removed %,d of %,d proteins.", names.size(), both.get(0).ambiguity().proteins());
    Analysis.write(run, graphs, false, censuses -> report(run, censuses, names));
  }

  private static void report(Run run, List<Census> both, Set<String> removed) {
    String tag = run.settings().get(TranscriptomeFilter.CONTAMINANT_TAG);
    Set<String> contaminants =
        both.get(0).datasets().get(0).graph().allAccessions().stream()
            .filter(protein -> !tag.isEmpty() && protein.contains(tag))
            .collect(Collectors.toSet());
    List<Section> sections = new ArrayList<>(List.of(AccessionFigure.section(both)));
    sections.addAll(
        AmbiguityReport.sections(both, new Marks(contaminants, removed, "removed"), run.monitor()));
    run.report("Transcriptome filter", sections);
  }

  private static Execution filter(Run run, Settings settings, Table peptides) {
    return run.step(new TranscriptomeFilter(), settings).connect(PeptideInput.PORT, peptides).run();
  }
}

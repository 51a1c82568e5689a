package org.pepgraph.cli;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.pepgraph.core.sequence.Proteome;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.nodes.PeptideMapper;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

/** The {@code map} command. */
final class MapPeptides implements Command {
  @Override
  public String name() {
    return "map";
  }

  @Override
  public String help() {
    return """
        Find all proteins of each measured peptide in a database.
        Writes peptides.tsv (as read does, but with the database's proteins), positions.tsv and \
        unmatched.tsv.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            List.of(FastaDigester.FASTA, PeptideReader.FILES),
            PeptideMapper.SEARCH,
            List.of(FastaDigester.SHORT_ACCESSIONS),
            new PeptideReader().declaration().settings()));
  }

  @Override
  public void run(Run run) {
    if (!run.isGiven(FastaDigester.FASTA) || !run.isGiven(PeptideReader.FILES)) {
      throw new UsageException("Give both --fasta and --peptides.");
    }
    Experiment experiment = new Experiment(run, run.settings());
    Proteome proteome =
        FastaDigester.read(run.sources(FastaDigester.FASTA), run.settings(), run.monitor());
    Table mapped = experiment.map(proteome);
    run.write("peptides.tsv", mapped);
    int proteins = Column.indexOf(mapped.columns(), Columns.PROTEINS.name());
    IntSummaryStatistics found = new IntSummaryStatistics();
    mapped.scan(run.monitor(), row -> found.accept(row.get(proteins) == null ? 0 : 1));
    run.say(
        "Mapped %,d of %,d peptides, searching %,d proteins.",
        found.getSum(), found.getCount(), proteome.proteins().size());
  }
}

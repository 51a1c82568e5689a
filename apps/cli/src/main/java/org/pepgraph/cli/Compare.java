package org.pepgraph.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.nodes.DatabaseComparator;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.plots.ambiguity.Marks;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Table;

/** The {@code compare} command. */
final class Compare implements Command {
  private static final Setting<List<String>> WITH =
      Setting.named("with", "Second database", "The FASTA files of the second database.")
          .files(Input.optionalFiles("Second database", ""));

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String help() {
    return """
        Show how peptide uniqueness changes between two databases.
        --fasta is the first and --with the second. Writes uniqueness.tsv (unique, isoform-unique, \
        shared and absent peptides) and side_by_side.tsv, and for both what analyze writes.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            List.of(FastaDigester.FASTA, WITH),
            new FastaDigester().declaration().settings(),
            Analysis.OUTPUTS));
  }

  @Override
  public void run(Run run) {
    if (!run.isGiven(FastaDigester.FASTA) || !run.isGiven(WITH)) {
      throw new UsageException("Give both --fasta and --with.");
    }
    Execution comparator =
        run.step(new DatabaseComparator())
            .connect(DatabaseComparator.FIRST, digest(run, FastaDigester.FASTA))
            .connect(DatabaseComparator.SECOND, digest(run, WITH))
            .run();
    Table uniqueness = comparator.output(DatabaseComparator.UNIQUENESS);
    run.write("uniqueness.tsv", uniqueness);
    run.write("side_by_side.tsv", comparator.output(DatabaseComparator.STATISTICS));
    GraphTable graphs = (GraphTable) comparator.output(DatabaseComparator.GRAPH);
    Analysis.write(run, graphs, true, Analysis.report(run, Marks.NONE));
    String format = "%-24s%12s%16s%12s%12s%12s";
    run.say(
        format, "Peptides: second \\ first", "unique", "isoform_unique", "shared", "absent", "sum");
    uniqueness.scan(
        run.monitor(), row -> run.say(format, IntStream.range(0, 6).mapToObj(row::text).toArray()));
  }

  private static Table digest(Run run, Setting<List<String>> files) {
    return run.step(new FastaDigester())
        .connect(FastaDigester.FILE_PORT, run.sources(files))
        .run()
        .output(FastaDigester.PEPTIDES);
  }
}

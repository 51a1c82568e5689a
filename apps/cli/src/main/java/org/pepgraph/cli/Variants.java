package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.steps.forms.PathTable;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.forms.SearchSpaceTables;
import org.pepgraph.steps.nodes.SearchSpaceCounter;
import org.pepgraph.steps.nodes.VariantDigester;
import org.pepgraph.steps.plots.variants.SearchSpaceFigures;
import org.pepgraph.steps.settings.ProteinGraphSettings;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;

/** The {@code variants} command. */
final class Variants implements Command {
  private static final Setting<Boolean> COUNTS_ONLY =
      Setting.named(
              "counts-only",
              "Counts only",
              "Count the peptides without listing them. This works however many there are.")
          .flag(false);

  @Override
  public String name() {
    return "variants";
  }

  @Override
  public String help() {
    return """
        Count and list the peptides of UniProt entries with their variants and isoforms.
        Writes counts.tsv, breakdown.tsv, sums.tsv and report.html. Unless only counts are asked \
        for, it also writes peptides.tsv, with the proteins of every peptide, and paths.tsv and \
        peptides.fasta, with the features that each uses.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            List.of(ProteinGraphSettings.UNIPROT, COUNTS_ONLY),
            new VariantDigester().declaration().settings(),
            new SearchSpaceCounter().declaration().settings()),
        VariantDigester.FASTA.file(),
        VariantDigester.FASTA.overwrite());
  }

  @Override
  public void run(Run run) {
    if (run.settings().get(COUNTS_ONLY)) {
      run.ignore(
          List.of(
              VariantDigester.MAX_PATHS,
              VariantDigester.MAX_TOTAL_PATHS,
              VariantDigester.MERGE_ISOFORMS),
          "with --counts-only");
    }
    SearchSpaceTables counts =
        run.settings().get(COUNTS_ONLY)
            ? SearchSpaceCounter.count(run.step(new SearchSpaceCounter()))
            : listAndCount(run);
    run.write("counts.tsv", counts.entries());
    run.write("breakdown.tsv", counts.breakdown());
    run.write("sums.tsv", counts.sums());
    run.report("Search space", SearchSpaceFigures.sections(counts));
    run.say("%s", SearchSpaceFigures.summary(counts));
  }

  /** Counts the entries that the digester has read, as the input may be a pipe. */
  private static SearchSpaceTables listAndCount(Run run) {
    Execution digester = run.step(new VariantDigester()).run();
    PeptideTable peptides = (PeptideTable) digester.output(VariantDigester.PEPTIDES);
    PathTable paths = (PathTable) digester.output(VariantDigester.PATHS);
    run.write("peptides.tsv", peptides);
    run.write("paths.tsv", paths);
    run.write("peptides.fasta", out -> paths.digest().writeFasta(out, run.monitor()));
    run.say(
        "%,d distinct peptides from %,d proteins",
        peptides.incidence().peptides().count(), peptides.incidence().accessions().size());
    return SearchSpaceCounter.count(
        paths.digest().entries()::forEach, run.settings(), run.monitor());
  }
}

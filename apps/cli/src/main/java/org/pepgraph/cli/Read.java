package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.core.peptides.MeasuredPeptide;
import org.pepgraph.steps.forms.MeasuredPeptideTable;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.step.Setting;

/** The {@code read} command. */
final class Read implements Command {
  @Override
  public String name() {
    return "read";
  }

  @Override
  public String help() {
    return """
        Read the results of a search engine into one table of peptides.
        The format is recognised by itself. Writes peptides.tsv, with the proteins of every \
        peptide and an intensity per sample; reading.tsv, which says how each file was read; and \
        samples.tsv, which can serve as a design.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return new PeptideReader().declaration().settings();
  }

  @Override
  public void run(Run run) {
    ReadPeptides read = new ReadPeptides(run, run.settings());
    MeasuredPeptideTable table = read.table();
    run.write("samples.tsv", read.samples());
    run.write("peptides.tsv", table);
    List<MeasuredPeptide> peptides = table.peptides().peptides();
    run.say(
        "Peptides: %,d (decoys: %,d, contaminants: %,d).",
        peptides.size(),
        peptides.stream().filter(MeasuredPeptide::decoy).count(),
        peptides.stream().filter(MeasuredPeptide::contaminant).count());
  }
}

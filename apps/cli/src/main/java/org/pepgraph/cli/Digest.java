package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;

/** The {@code digest} command. */
final class Digest implements Command {
  @Override
  public String name() {
    return "digest";
  }

  @Override
  public String help() {
    return """
        Digest a protein database in silico.
        Writes peptides.tsv, with the proteins of every peptide, and proteins.tsv.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return new FastaDigester().declaration().settings();
  }

  @Override
  public void run(Run run) {
    Execution digester = run.step(new FastaDigester()).run();
    PeptideTable peptides = (PeptideTable) digester.output(FastaDigester.PEPTIDES);
    ProteinTable proteins = (ProteinTable) digester.output(FastaDigester.PROTEINS);
    run.write("peptides.tsv", peptides);
    run.write("proteins.tsv", proteins);
    run.say(
        "%,d distinct peptides from %,d proteins",
        peptides.incidence().peptides().count(), peptides.incidence().accessions().size());
  }
}

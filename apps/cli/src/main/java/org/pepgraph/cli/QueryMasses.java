package org.pepgraph.cli;

import java.util.List;
import org.pepgraph.steps.files.FileTable;
import org.pepgraph.steps.inputs.MassInput;
import org.pepgraph.steps.nodes.MassQuery;
import org.pepgraph.steps.settings.ProteinGraphSettings;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Table;

/** The {@code mass-query} command. */
final class QueryMasses implements Command {
  private static final Setting<List<String>> TABLE =
      Setting.named("mass-table", "Mass table", "A table with a column of masses to query.")
          .files(Input.optionalFiles("Mass table", ""));

  @Override
  public String name() {
    return "mass-query";
  }

  @Override
  public String help() {
    return """
        Find the peptides of given masses among the variants and isoforms of UniProt entries.
        Writes matches.tsv.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            List.of(ProteinGraphSettings.UNIPROT, MassInput.MASSES, TABLE),
            new MassQuery().declaration().settings()));
  }

  @Override
  public void run(Run run) {
    Execution query = run.step(new MassQuery());
    if (run.isGiven(TABLE)) {
      try (FileTable masses = run.table(TABLE, MassInput.COLUMN, MassInput.COLUMN)) {
        query.connect(MassInput.PORT, masses).run();
      }
    } else {
      query.run();
    }
    Table matches = query.output(MassQuery.MATCHES);
    run.write("matches.tsv", matches);
    run.say("Matches: %,d", matches.count(run.monitor()));
  }
}

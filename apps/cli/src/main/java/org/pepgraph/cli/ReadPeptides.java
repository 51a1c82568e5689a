package org.pepgraph.cli;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pepgraph.core.reading.Account;
import org.pepgraph.steps.files.FileTable;
import org.pepgraph.steps.forms.MeasuredPeptideTable;
import org.pepgraph.steps.forms.ReadingTables;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.PlexInput;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

/** The first step of every command that takes measured peptides, with its account. */
final class ReadPeptides {
  private static final int NAMED_SAMPLES = 12;

  private final Run run;
  private final Execution reader;

  /** Reads the files, writes reading.tsv, and says in three lines what was read. */
  ReadPeptides(Run run, Settings settings) {
    this.run = run;
    reader = run.step(new PeptideReader(), settings).run();
    Table account = reader.output(ReadingTables.ACCOUNT);
    run.write("reading.tsv", account);
    run.say("Format: %s", String.join(", ", named(account, Account.Item.FORMAT)));
    run.say("Quantity: %s", String.join(", ", named(account, Account.Item.QUANTITY)));
    List<String> samples = table().peptides().samples();
    run.say(
        "Samples: %,d%s",
        samples.size(),
        samples.isEmpty()
            ? ""
            : samples.stream()
                .limit(NAMED_SAMPLES)
                .collect(
                    Collectors.joining(
                        ", ", " (", samples.size() > NAMED_SAMPLES ? ", ...)" : ")")));
  }

  private Set<String> named(Table account, Account.Item item) {
    int kind = Column.indexOf(account.columns(), ReadingTables.ITEM.name());
    int name = Column.indexOf(account.columns(), ReadingTables.NAME.name());
    Set<String> names = new LinkedHashSet<>();
    account
        .filter(row -> row.text(kind).equals(item.toString()))
        .scan(run.monitor(), row -> names.add(row.text(name)));
    return names;
  }

  MeasuredPeptideTable table() {
    return (MeasuredPeptideTable) reader.output(PeptideReader.PEPTIDES);
  }

  Table samples() {
    return reader.output(ReadingTables.SAMPLES);
  }

  /**
   * Runs a step with the design that was given, or else with the conditions that the file states.
   */
  Execution withDesign(Execution step) {
    step.connect(PlexInput.PORT, samples());
    if (run.isGiven(Experiment.DESIGN)) {
      try (FileTable design =
          run.table(Experiment.DESIGN, DesignInput.SAMPLE, DesignInput.CONDITION)) {
        return step.connect(DesignInput.PORT, design).run();
      }
    }
    int condition = Column.indexOf(samples().columns(), "condition");
    int origin = Column.indexOf(samples().columns(), ReadingTables.CONDITION_FROM.name());
    Set<String> stated = new HashSet<>();
    samples()
        .filter(row -> row.text(origin).equals("file"))
        .scan(run.monitor(), row -> stated.add(row.text(condition)));
    // A reference that the file does not know is meant as one of the conditions in the names.
    String reference = run.settings().get(Contrasts.REFERENCE).strip();
    if (stated.isEmpty()
        || run.isGiven(DesignInput.CONDITION_PATTERN)
        || !(reference.isEmpty() || stated.contains(reference))) {
      return step.run();
    }
    run.say("The conditions are those that the file states.");
    return step.connect(DesignInput.PORT, samples()).run();
  }
}

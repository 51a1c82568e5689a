package org.pepgraph.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.figure.Listing;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.forms.DesignTable;
import org.pepgraph.steps.forms.ModifiedPeptideTable;
import org.pepgraph.steps.forms.ProfileTables;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.forms.SummaryTables;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.ProteinInput;
import org.pepgraph.steps.inputs.QuantityInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.nodes.PeptideNormalizer;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.nodes.ProfileViewer;
import org.pepgraph.steps.nodes.ProteinInference;
import org.pepgraph.steps.nodes.ProteinSummarizer;
import org.pepgraph.steps.nodes.ResolvingPeptides;
import org.pepgraph.steps.nodes.SharedPeptideQuantifier;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.Table;

/** One run of {@code quantify}: its steps in their order. */
final class Quantification {
  private final Run run;
  private final Settings settings;
  private final Execution normalizer;
  private final @Nullable ProteinTable database;
  private final Table peptides;
  private final int mapped;

  /** Reads, normalises and maps the peptides. */
  Quantification(Run run) {
    this.run = run;
    settings = MappedPeptides.settings(run);
    normalizer = normalized();
    database = MappedPeptides.database(run, settings);
    MappedPeptides rows =
        MappedPeptides.of(run, settings, normalizer.output(PeptideNormalizer.PEPTIDES), database);
    peptides = rows.table();
    mapped = rows.withProteins();
  }

  private Execution normalized() {
    Settings reading =
        run.settings()
            .with(PeptideReader.SEPARATE_MODIFIED_FORMS, "true")
            .with(PeptideReader.REFUSE_NEGATIVE, "true")
            .with(PeptideReader.REFUSE_UNCLEAR, "true");
    ReadPeptides read = new ReadPeptides(run, reading);
    Execution step =
        read.withDesign(
            run.step(new PeptideNormalizer(), settings).connect(PeptideInput.PORT, read.table()));
    Experiment.writeDesign(run, step.output(DesignTable.WITH_FACTORS));
    run.write("left_out.tsv", step.output(PeptideNormalizer.LEFT_OUT));
    if (run.isGiven(PeptideNormalizer.SET_ASIDE)) {
      run.write("modified_peptides.tsv", step.output(ModifiedPeptideTable.PORT));
    }
    return step;
  }

  void write() {
    Execution quantifier = Quantify.isSummary(settings) ? summary() : mixture();
    run.write("proteins.tsv", quantifier.output(ProfileTables.PROFILES_PORT));
    run.write("peptides.tsv", quantifier.output(ProfileTables.MEMBERS_PORT));
    if (database != null && settings.get(Quantify.RESOLVE)) {
      Execution resolver =
          run.step(new ResolvingPeptides(), settings)
              .connect(PeptideInput.PORT, peptides)
              .connect(ProteinInput.PORT, database)
              .run();
      run.write("ambiguities.tsv", resolver.output(ResolvingPeptides.AMBIGUITIES));
      run.write("resolving_peptides.tsv", resolver.output(ResolvingPeptides.CANDIDATES));
    }
  }

  private Execution summary() {
    Execution inference =
        run.step(new ProteinInference(), settings).connect(PeptideInput.PORT, peptides).run();
    Execution summarizer =
        withDesign(new ProteinSummarizer(), settings)
            .connect(PeptideInput.PORT, inference.output(ProteinInference.PEPTIDES))
            .connect(
                ProteinSummarizer.INTENSITIES, normalizer.output(PeptideNormalizer.INTENSITIES))
            .run();
    Table groups =
        joined(
            inference.output(ProteinInference.GROUPS), summarizer.output(ProteinSummarizer.GROUPS));
    report(summarizer, groups, QuantityInput.GCI, summarizer.output(ProteinSummarizer.GCI));
    run.write("ratios.tsv", summarizer.output(ProteinSummarizer.RATIOS));
    run.say(
        "%,d protein groups from %,d peptides; %,d are quantified",
        count(groups), mapped, count(summarizer.output(ProfileTables.PROFILES_PORT)));
    Table index = summarizer.output(ProteinSummarizer.GCI);
    if (count(index) > 0) {
      run.write("gci.tsv", index);
      int recommended = Column.indexOf(index.columns(), SummaryTables.RECOMMENDED.name());
      index
          .filter(row -> row.flag(recommended))
          .scan(
              quiet(),
              row ->
                  run.say(
                      "Replicates correlate best at the weight threshold %s, which %s",
                      row.text(0),
                      settings.get(ProteinSummarizer.BEST_THRESHOLD)
                          ? "was used"
                          : "--best-threshold uses"));
    }
    return summarizer;
  }

  private Execution mixture() {
    Execution quantifier =
        withDesign(new SharedPeptideQuantifier(), settings)
            .connect(PeptideInput.PORT, peptides)
            .run();
    Table nodes = quantifier.output(SharedPeptideQuantifier.GROUPS);
    report(
        quantifier, nodes, QuantityInput.RATIOS, quantifier.output(SharedPeptideQuantifier.RATIOS));
    run.write("ratios.tsv", quantifier.output(SharedPeptideQuantifier.RATIOS));
    int unique = Column.indexOf(nodes.columns(), "unique_peptides");
    run.say(
        "%,d protein nodes quantified from %,d peptides; %,d of them without a unique peptide",
        count(nodes), mapped, count(nodes.filter(row -> row.text(unique).equals("0"))));
    return quantifier;
  }

  /** Writes the groups, and the report with the figures of the step that quantified them. */
  private void report(Execution quantifier, Table groups, Input port, Table details) {
    run.write("groups.tsv", groups);
    Settings viewing =
        run.isGiven(ProfileViewer.PLOT_FROM)
            ? settings
            : settings.with(ProfileViewer.PLOT_FROM, settings.text(Contrasts.REFERENCE));
    Execution viewer =
        withDesign(new ProfileViewer(), viewing)
            .connect(QuantityInput.PROFILES, quantifier.output(ProfileTables.PROFILES_PORT))
            .connect(QuantityInput.MEMBERS, quantifier.output(ProfileTables.MEMBERS_PORT))
            .connect(QuantityInput.MODIFIED, normalizer.output(ModifiedPeptideTable.PORT))
            .connect(port, details);
    if (database != null) {
      viewer.connect(QuantityInput.PROTEINS, database);
    }
    List<Section> sections = new ArrayList<>(viewer.run().view(ProfileViewer.VIEW));
    sections.add(Section.of("All groups", Listing.narrow(groups, quiet())));
    run.report(ProfileViewer.TITLE, sections);
  }

  private Execution withDesign(Step step, Settings given) {
    return run.step(step, given.copying(Settings.DEFAULTS, SampleInput.SECTION.settings()))
        .connect(DesignInput.PORT, normalizer.output(DesignTable.WITH_FACTORS));
  }

  /** Both steps list every group, in the order of the labels, which is their first column. */
  private static Table joined(Table groups, Table status) {
    List<Column> added = status.columns().subList(1, status.columns().size());
    List<@Nullable Object[]> cells = new ArrayList<>();
    status.scan(
        quiet(),
        row -> cells.add(IntStream.rangeClosed(1, added.size()).mapToObj(row::get).toArray()));
    return new ExtendedTable(groups, added, cells::get);
  }

  static int count(Table table) {
    return table.count(quiet());
  }

  private static Monitor quiet() {
    return Monitor.warningsTo(warning -> {});
  }
}

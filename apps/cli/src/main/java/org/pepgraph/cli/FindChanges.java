package org.pepgraph.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.forms.DesignTable;
import org.pepgraph.steps.forms.DifferentialTables;
import org.pepgraph.steps.forms.ProfileTables;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.ProteinFacts;
import org.pepgraph.steps.inputs.QuantityInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.nodes.DifferentialAbundance;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.nodes.PeptideMapper;
import org.pepgraph.steps.nodes.PeptideNormalizer;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.nodes.ProfileViewer;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

/** The {@code differential} command. */
final class FindChanges implements Command {
  private static final int NAMED_COMPARISONS = 15;

  @Override
  public String name() {
    return "differential";
  }

  @Override
  public String help() {
    return """
        Tell for every protein whether it changed between conditions, and by how much.
        Writes ratios.tsv with intervals, q-values and calls, proteins.tsv with a log2 value per \
        sample, groups.tsv, comparisons.tsv, conditions.tsv with the shifts, left_out.tsv, reading.tsv and report.html. \
        The design may have the columns batch, plex, pair and replicate. Without --fasta, the \
        table's own proteins are used; with it, unmatched.tsv is added.""";
  }

  @Override
  public List<Setting<?>> settings() {
    return Command.distinct(
        List.of(
            List.of(
                PeptideReader.FILES,
                FastaDigester.FASTA,
                Experiment.DESIGN,
                DesignInput.CONDITION_PATTERN),
            DifferentialAbundance.COMPARISONS.settings(),
            DifferentialAbundance.MODEL.settings(),
            List.of(
                Quantify.MAPPING,
                PeptideMapper.AMBIGUOUS_RESIDUES,
                DigestionSettings.ENZYMES,
                DigestionSettings.CUSTOM_RULE),
            List.of(
                ProfileViewer.ACCESSIONS, ProfileViewer.MAX_GROUPS, FastaDigester.SHORT_ACCESSIONS),
            new PeptideReader().declaration().settings()),
        PeptideReader.SEPARATE_MODIFIED_FORMS,
        PeptideReader.REFUSE_NEGATIVE,
        PeptideReader.REFUSE_UNCLEAR);
  }

  @Override
  public void run(Run run) {
    if (!run.isGiven(PeptideReader.FILES)) {
      throw new UsageException("Give the peptide intensities with --peptides.");
    }
    Settings settings = MappedPeptides.settings(run);
    ProteinTable database = MappedPeptides.database(run, settings);
    Execution analysis = analysis(run, settings, database);
    Experiment.writeDesign(run, analysis.output(DesignTable.WITH_FACTORS));
    run.write("ratios.tsv", analysis.output(DifferentialTables.RATIOS));
    run.write("proteins.tsv", analysis.output(ProfileTables.PROFILES_PORT));
    run.write("groups.tsv", analysis.output(DifferentialTables.GROUPS));
    run.write("comparisons.tsv", analysis.output(DifferentialTables.COMPARISONS));
    run.write("left_out.tsv", analysis.output(PeptideNormalizer.LEFT_OUT));
    List<Section> sections = new ArrayList<>(analysis.view(DifferentialAbundance.VIEW));
    sections.addAll(viewer(run, settings, analysis, database).view(ProfileViewer.VIEW));
    run.report("Differential abundance", sections);
    summarise(run, analysis.output(DifferentialTables.COMPARISONS));
  }

  private static Execution analysis(Run run, Settings settings, @Nullable ProteinTable database) {
    ReadPeptides read =
        new ReadPeptides(
            run,
            run.settings()
                .with(PeptideReader.REFUSE_NEGATIVE, "true")
                .with(PeptideReader.REFUSE_UNCLEAR, "true"));
    Execution step =
        run.step(new DifferentialAbundance(), settings)
            .connect(
                PeptideInput.PORT,
                MappedPeptides.of(run, settings, read.table(), database).table());
    if (database != null) {
      step.connect(ProteinFacts.PORT, database);
    }
    return read.withDesign(step);
  }

  private static Execution viewer(
      Run run, Settings settings, Execution analysis, @Nullable ProteinTable database) {
    Settings viewing =
        settings
            .copying(Settings.DEFAULTS, SampleInput.SECTION.settings())
            .with(ProfileViewer.PLOT_FROM, settings.text(Contrasts.REFERENCE));
    Execution viewer =
        run.step(new ProfileViewer(), viewing)
            .connect(DesignInput.PORT, analysis.output(DesignTable.WITH_FACTORS))
            .connect(QuantityInput.PROFILES, analysis.output(ProfileTables.PROFILES_PORT))
            .connect(QuantityInput.MEMBERS, analysis.output(ProfileTables.MEMBERS_PORT))
            .connect(QuantityInput.RATIOS, analysis.output(DifferentialTables.RATIOS));
    if (database != null) {
      viewer.connect(QuantityInput.PROTEINS, database);
    }
    return viewer.run();
  }

  private static void summarise(Run run, Table comparisons) {
    List<String> lines = new ArrayList<>();
    comparisons.scan(
        run.monitor(),
        row -> {
          UnaryOperator<String> cell =
              name -> row.text(Column.indexOf(comparisons.columns(), name));
          lines.add(
              String.format(
                  "%s (%s): %s of %s tested protein nodes are significant; with the untested ones,"
                      + " %s called up, %s down",
                  Stream.of("comparison", "design", "significant", "tested", "up", "down")
                      .map(cell)
                      .toArray()));
        });
    if (lines.isEmpty()) {
      throw new InputException(
          "No peptide with a protein passes the filters, so there is nothing to compare.");
    }
    lines.stream().limit(NAMED_COMPARISONS).forEach(line -> run.say("%s", line));
    if (lines.size() > NAMED_COMPARISONS) {
      run.say("comparisons.tsv has %,d more", lines.size() - NAMED_COMPARISONS);
    }
  }
}

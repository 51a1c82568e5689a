package org.pepgraph.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.MeasuredPeptide;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.core.sequence.Proteome;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.DesignTable;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.forms.MeasuredPeptideTable;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.ProteinInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.nodes.PeptideMapper;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.nodes.RatioCalculator;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

/** The measured peptides of {@code analyze}, from their files to their graphs. */
final class Experiment {
  static final Setting<List<String>> DESIGN =
      Setting.named(
              "design",
              "Design",
              "A table with the columns sample and condition, as text or xlsx, or an SDRF file. An empty condition leaves a sample out.")
          .files(Input.optionalFiles("Design", ""));

  private static final List<Setting<?>> MAPPING =
      List.of(PeptideMapper.MAPPING, PeptideMapper.AMBIGUOUS_RESIDUES);
  private static final List<Setting<?>> RATIOS =
      List.of(DesignInput.CONDITION_PATTERN, Contrasts.REFERENCE, RatioCalculator.MAX_MISSING);

  static final List<Setting<?>> SETTINGS =
      Command.distinct(
          List.of(MAPPING, List.of(DESIGN), RATIOS, new PeptideReader().declaration().settings()));

  private static final int NAMED_CONDITIONS = 20;

  private final Run run;
  private final ReadPeptides files;
  private final MeasuredPeptideTable read;

  private final Settings settings;

  /** Reads the files. */
  Experiment(Run run, Settings given) {
    this.run = run;
    this.files = new ReadPeptides(run, run.settings());
    this.read = files.table();
    this.settings = afterReading(given);
  }

  /**
   * The settings for later steps: the column flags speak of the file, not of the reader's table.
   */
  static Settings afterReading(Settings given) {
    return given.copying(
        Settings.DEFAULTS,
        List.of(PeptideInput.PEPTIDE, PeptideInput.PROTEINS, SampleInput.INTENSITY_PATTERN));
  }

  /** Also says how the samples were grouped, as that is often a guess from their names. */
  static void writeDesign(Run run, Table design) {
    run.write("conditions.tsv", design);
    Map<String, Integer> sizes = new LinkedHashMap<>();
    design.scan(run.monitor(), row -> sizes.merge(row.text(1), 1, Integer::sum));
    run.say(
        "Conditions (samples): %s%s",
        sizes.entrySet().stream()
            .limit(NAMED_CONDITIONS)
            .map(size -> size.getKey() + " (" + size.getValue() + ")")
            .collect(Collectors.joining(", ")),
        sizes.size() > NAMED_CONDITIONS
            ? " and " + (sizes.size() - NAMED_CONDITIONS) + " more"
            : "");
  }

  /** Maps the peptides, and writes their positions and those without any. */
  Table map(Proteome proteome) {
    boolean drop = settings.get(FastaDigester.DROP_CONTAMINANTS);
    Execution mapper =
        run.step(new PeptideMapper(), settings)
            .connect(PeptideInput.PORT, peptides())
            .connect(
                ProteinInput.PORT,
                new ProteinTable(proteome.filter(p -> !(drop && p.contaminant()))))
            .run();

    run.write("unmatched.tsv", mapper.output(PeptideMapper.UNMATCHED));
    run.write("positions.tsv", mapper.output(PeptideMapper.POSITIONS));
    return mapper.output(PeptideMapper.PEPTIDES);
  }

  /** The graphs of the peptides mapped to a database. */
  GraphTable graphs(ProteinTable proteins) {
    Table mapped = map(proteins.proteome());
    int column = Column.indexOf(mapped.columns(), Columns.PROTEINS.name());
    return graphsOf(mapped.filter(row -> row.get(column) != null));
  }

  /** The graphs of the peptides with the proteins that their files give. */
  GraphTable graphs() {
    return graphsOf(withProteins());
  }

  Settings settings() {
    return settings;
  }

  /** The peptides as they were read, which must name their proteins. */
  Table withProteins() {
    List<MeasuredPeptide> all = read.peptides().peptides();
    if (!all.isEmpty() && all.stream().allMatch(peptide -> peptide.proteins().isEmpty())) {
      throw new InputException(
          run.sources(PeptideReader.FILES).get(0).name()
              + ": the table names no proteins. Give the database with --fasta, or name the column"
              + " with --protein-column.");
    }
    return peptides();
  }

  private Table peptides() {
    if (!settings.get(FastaDigester.DROP_CONTAMINANTS)) {
      return read;
    }
    Map<Boolean, List<MeasuredPeptide>> byFlag =
        read.peptides().peptides().stream()
            .collect(Collectors.partitioningBy(MeasuredPeptide::contaminant));
    Tally.of(byFlag.getOrDefault(true, List.of()).stream().map(MeasuredPeptide::sequence).toList())
        .warn(run.monitor(), "Contaminant peptides left out");
    return new MeasuredPeptideTable(
        new MeasuredPeptides(read.peptides().samples(), byFlag.getOrDefault(false, List.of())));
  }

  private GraphTable graphsOf(Table peptides) {
    List<GraphTable> graphs = new ArrayList<>();
    graphs.add(Analysis.graphs(run, settings, "identified", peptides));
    boolean asked = run.isGiven(DESIGN) || RATIOS.stream().anyMatch(run::isGiven);
    if (asked || !read.peptides().samples().isEmpty()) {
      try {
        graphs.add(Analysis.graphs(run, settings, "comparison", ratios(inGraph(peptides))));
      } catch (Contrasts.NoComparisons e) {
        if (asked) {
          throw e;
        }
        run.monitor().warn(String.valueOf(e.getMessage()));
      }
    }
    return GraphTable.concatenate(graphs);
  }

  /** Leaves out the rows that the graph of all peptides has warned of already. */
  private Table inGraph(Table table) {
    int peptide = Column.indexOf(table.columns(), Columns.PEPTIDE.name());
    int proteins = Column.indexOf(table.columns(), Columns.PROTEINS.name());
    int shortest = settings.get(GraphBuilder.MIN_LENGTHS).get(0);
    int longest = settings.get(GraphBuilder.MAX_LENGTH);
    return table.filter(
        row -> {
          int length = row.text(peptide).length();
          return length >= shortest
              && (longest == 0 || length <= longest)
              && !row.names(proteins, "").isEmpty();
        });
  }

  private Table ratios(Table peptides) {
    Execution calculator =
        files.withDesign(
            run.step(new RatioCalculator(), settings).connect(PeptideInput.PORT, peptides));
    writeDesign(run, calculator.output(DesignTable.PORT));
    if (settings.get(Analysis.WRITE_GRAPH)) {
      run.write("peptide_ratios.tsv", calculator.output(RatioCalculator.RATIOS));
    }
    return calculator.output(RatioCalculator.RATIOS);
  }
}

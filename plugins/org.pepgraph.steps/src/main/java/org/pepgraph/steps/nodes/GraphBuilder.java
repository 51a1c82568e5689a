package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.NodeRatios;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;

/** Peptides with their proteins to collapsed bipartite graphs. */
public final class GraphBuilder implements Step {
  /** How the text in the peptide column is understood. */
  public enum PeptideNames {
    AUTO,
    BARE_SEQUENCES,
    AS_WRITTEN;

    @Override
    public String toString() {
      return Setting.optionName(this);
    }
  }

  /** How accessions are spelled in the graph. */
  public enum ProteinNames {
    AUTO,
    SHORT,
    AS_WRITTEN;

    @Override
    public String toString() {
      return Setting.optionName(this);
    }
  }

  public static final Setting<ColumnChoice> DATASET =
      Setting.named("dataset-column", "Dataset column", "Each value gets a graph of its own.")
          .optionalColumn(
              PeptideInput.PORT,
              Set.of(Column.Type.TEXT, Column.Type.INTEGER, Column.Type.FLAG),
              List.of(Columns.DATASET.name()));

  public static final Setting<ColumnChoice> RATIO =
      Setting.named(
              "ratio-column",
              "Ratio column",
              "Positive peptide ratios, not logarithmic. A peptide node gets their geometric mean.")
          .optionalColumn(PeptideInput.PORT, Columns.NUMERIC, List.of(Columns.RATIO.name()));

  public static final Setting<String> DATASET_NAME =
      Setting.named("dataset-name", "Dataset name", "The dataset of rows that name none.")
          .text(GraphInput.UNNAMED);

  public static final Setting<PeptideNames> PEPTIDE_NAMES =
      Setting.named(
              "peptide-names",
              "Peptide names",
              "bare-sequences: modifications and flanking residues are removed, so all forms of a"
                  + " sequence are one peptide. as-written: each different text is a peptide."
                  + " auto: bare sequences, unless there is a ratio column or the peptide"
                  + " column is named peptide_id.")
          .oneOf(PeptideNames.AUTO);

  public static final Setting<ProteinNames> PROTEIN_NAMES =
      Setting.named(
              "protein-names",
              "Protein names",
              "short: sp|P02769|ALBU_BOVIN becomes P02769. as-written: each different text is a"
                  + " protein. auto: as written, but where some rows have the one spelling and"
                  + " some the other, as after joining PIA and OpenMS tables, they are one protein.")
          .oneOf(ProteinNames.AUTO);

  public static final Setting<List<Integer>> MIN_LENGTHS =
      Setting.named(
              "min-length",
              "Minimum lengths (list)",
              "One graph is built for each of these minimum peptide lengths, such as 5,6,7,9."
                  + " Without any, all peptides count.")
          .integers(1, DigestionSettings.LONGEST);

  public static final Setting<Integer> MAX_LENGTH = DigestionSettings.maxLength(0);

  public static final Setting<Boolean> COLLAPSE_PROTEINS =
      Setting.named(
              "collapse-proteins",
              "Collapse proteins",
              "Proteins with the same peptides, which cannot be told apart, are one node.")
          .flag(true);

  public static final Setting<Boolean> COLLAPSE_PEPTIDES =
      Setting.named(
              "collapse-peptides",
              "Collapse peptides",
              "Peptides with the same proteins are one node.")
          .flag(true);

  public static final Output GRAPH =
      Output.table("Graph", "One row per peptide node.", GraphTable.columns(true))
          .plannedBy(
              plan ->
                  plan.columns(PeptideInput.PORT)
                      .map(in -> GraphTable.columns(plan.settings().get(RATIO).locate(in) >= 0)));

  private static final Declaration DECLARATION =
      new Declaration(
          "Peptide-Protein Graph Builder",
          "Builds the collapsed bipartite graph of peptides and the proteins they belong to.",
          """
          Proteins with the same peptides become one protein node, and peptides with the same \
          proteins one peptide node (Schork et al. 2022). A peptide node is unique if it touches \
          one protein node, even if that node stands for several accessions.

          The input may have one row per peptide, per spectrum match, or per pair of a peptide and \
          a protein, in any order. Decoys, placeholders and rows that lack a protein are left out \
          and counted in a warning. A protein that has only rows without a peptide gets such a row \
          in the output too, so that it is still counted. A dataset column and a list of minimum lengths \
          each give several graphs, which the following nodes treat separately.""",
          List.of(PeptideInput.PORT),
          List.of(
              Declaration.Section.of(
                  "Columns",
                  PeptideInput.PEPTIDE,
                  PeptideInput.PROTEINS,
                  PeptideInput.DECOY,
                  DATASET,
                  RATIO),
              Declaration.Section.of(
                  "Names",
                  PEPTIDE_NAMES,
                  PROTEIN_NAMES,
                  PeptideInput.SEPARATORS,
                  PeptideInput.DECOY_PATTERN,
                  DATASET_NAME),
              Declaration.Section.of(
                  "Graph", MIN_LENGTHS, MAX_LENGTH, COLLAPSE_PROTEINS, COLLAPSE_PEPTIDES)),
          List.of(GRAPH));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    int longest = settings.get(MIN_LENGTHS).stream().reduce(0, Math::max);
    DigestionSettings.maxLength(settings, MAX_LENGTH, longest);
    if (settings.get(DATASET_NAME).isBlank()) {
      throw new SettingException(DATASET_NAME, "give a name.");
    }
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    List<PeptideSets.Peptides> sets = PeptideSets.read(execution, monitor.part(0, 0.8));
    List<Integer> given = execution.get(MIN_LENGTHS);
    List<Integer> minLengths = given.isEmpty() ? List.of(0) : given;
    List<Dataset> datasets = new ArrayList<>();
    for (PeptideSets.Peptides set : sets) {
      Incidence incidence =
          execution.get(COLLAPSE_PEPTIDES)
              ? set.incidence()
              : set.incidence().withOneSetPerPeptide();
      for (int minLength : minLengths) {
        double done = (double) datasets.size() / (sets.size() * minLengths.size());
        monitor.advance("Building graphs", 0.8 + 0.2 * done);
        PeptideGraph graph =
            PeptideGraph.of(incidence, minLength, execution.get(COLLAPSE_PROTEINS));
        Dataset.Key key = new Dataset.Key(set.name(), minLength == 0 ? null : minLength);
        NodeRatios ratios = set.ratios();
        datasets.add(
            new Dataset(
                key, graph, ratios == null ? null : ratios.of(graph), set.withoutPeptides()));
      }
    }
    warnOfEmptyGraphs(datasets, monitor);
    warnOfIdleLengths(sets, given, monitor);
    execution.set(GRAPH, new GraphTable(datasets, execution.column(RATIO) >= 0));
  }

  static boolean takesBareSequences(Execution execution, boolean ratios) {
    Column peptides =
        execution.table(PeptideInput.PORT).columns().get(execution.column(PeptideInput.PEPTIDE));
    return switch (execution.get(PEPTIDE_NAMES)) {
      case AUTO -> !ratios && !peptides.name().equals(Columns.PEPTIDE_ID);
      case BARE_SEQUENCES -> true;
      case AS_WRITTEN -> false;
    };
  }

  private static void warnOfEmptyGraphs(List<Dataset> datasets, Monitor monitor) {
    List<String> empty =
        datasets.stream()
            .filter(dataset -> dataset.graph().structure().edges() == 0)
            .map(dataset -> dataset.key().toString())
            .toList();
    if (empty.size() == datasets.size()) {
      monitor.warn("No peptide with a protein is left, so the graph is empty.");
    } else {
      Tally.of(empty).warn(monitor, "Graphs that are empty");
    }
  }

  /** Digesting at 7 and then listing 5,6,7 would suggest that short peptides change nothing. */
  private static void warnOfIdleLengths(
      List<PeptideSets.Peptides> sets, List<Integer> minLengths, Monitor monitor) {
    if (minLengths.size() < 2) {
      return;
    }
    OptionalInt shortest =
        sets.stream()
            .map(set -> set.incidence().peptides())
            .flatMapToInt(peptides -> IntStream.range(0, peptides.count()).map(peptides::length))
            .min();
    if (shortest.isPresent() && shortest.getAsInt() >= minLengths.get(1)) {
      monitor.warn(
          "No peptide is shorter than "
              + shortest.getAsInt()
              + " residues, so the minimum lengths up to that give the same graph.");
    }
  }
}

package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.transcripts.FilterMode;
import org.pepgraph.core.transcripts.Transcriptome;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.StatisticsTable;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PeptideRows;
import org.pepgraph.steps.inputs.TranscriptInput;
import org.pepgraph.steps.plots.ambiguity.AccessionFigure;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.SelectedTable;
import org.pepgraph.steps.table.Table;

/** Removes the proteins that a transcriptome does not support. */
public final class TranscriptomeFilter implements Step {
  public static final Setting<FilterMode> REMOVE =
      Setting.named(
              "remove",
              "Remove",
              "all: every unsupported protein. shared-only: those that have no specific peptide."
                  + " shared-no-remove: likewise, but none that has a peptide which would be left"
                  + " without a protein, so no peptide is lost.")
          .oneOf(FilterMode.SHARED_NO_REMOVE);

  public static final Setting<String> CONTAMINANT_TAG =
      Setting.named(
              "contaminant-tag",
              "Contaminant tag",
              "A protein whose id holds this text, in this case, needs no transcript.")
          .text("CON__");

  private record Removal(String name, String reason) {}

  private static final Column REASON = Column.text("reason", "Why it was removed.");
  private static final Layout<Removal> PROTEINS_LAYOUT =
      new Layout<Removal>().with(Columns.PROTEIN, Removal::name).with(REASON, Removal::reason);
  private static final Layout<Removal> PEPTIDES_LAYOUT =
      new Layout<Removal>().with(Columns.PEPTIDE, Removal::name).with(REASON, Removal::reason);

  public static final Output PEPTIDES =
      Output.extending(
              PeptideInput.PORT,
              "Peptides",
              "The rows that keep a protein. Their protein column is a list of those that stay.",
              List.of(Columns.PROTEINS))
          .plannedBy(
              plan ->
                  plan.columns(PeptideInput.PORT)
                      .map(
                          in ->
                              keptColumn(
                                  in, plan.settings().get(PeptideInput.PROTEINS).locate(in))));
  public static final Output REMOVED_PROTEINS =
      Output.table(
          "Removed proteins", "The Component Viewer can mark them.", PROTEINS_LAYOUT.columns());
  public static final Output REMOVED_PEPTIDES =
      Output.table("Removed peptides", "Those left without a protein.", PEPTIDES_LAYOUT.columns());
  public static final Output STATISTICS =
      Output.table(
          "Statistics", "The ambiguity as the datasets before and after.", StatisticsTable.COLUMNS);

  static final Picture IMAGE =
      new Picture("Ambiguity", "The ambiguity before and after, as a PNG image.");
  static final View VIEW = new View("Ambiguity", "The ambiguity before and after.");

  private static final Declaration DECLARATION =
      new Declaration(
              "Transcriptome Filter",
              "Reduces ambiguity by removing proteins whose transcripts are not expressed in the sample.",
              """
              The method is that of net4pg (Fancello and Burger 2022). A protein is supported if one \
              of its transcripts is expressed or if it is a contaminant; one that the map lacks is \
              not. A peptide is specific if it has exactly one accession, which is judged once, on \
              the input.

              The transcripts and the map each come from files or from a table.""",
              List.of(PeptideInput.PORT, TranscriptInput.EXPRESSED, TranscriptInput.MAP),
              List.of(
                  Declaration.Section.of(
                      "Filter", REMOVE, CONTAMINANT_TAG, TranscriptInput.IGNORE_VERSIONS),
                  Declaration.Section.of(
                      "Transcriptome",
                      TranscriptInput.EXPRESSED_FILES,
                      TranscriptInput.TRANSCRIPT,
                      TranscriptInput.EXPRESSION,
                      TranscriptInput.MIN_EXPRESSION,
                      TranscriptInput.MAP_FILES),
                  Declaration.Section.of(
                      "Peptide table",
                      PeptideInput.PEPTIDE,
                      PeptideInput.PROTEINS,
                      PeptideInput.SEPARATORS,
                      PeptideInput.DECOY,
                      PeptideInput.DECOY_PATTERN,
                      GraphBuilder.PEPTIDE_NAMES)),
              List.of(PEPTIDES, REMOVED_PROTEINS, REMOVED_PEPTIDES, STATISTICS))
          .showing(List.of(IMAGE), List.of(VIEW));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  private static List<Column> keptColumn(List<Column> input, int proteins) {
    return List.of(Column.list(input.get(proteins).name(), ""));
  }

  /** A row's peptide, or null, and its target proteins; and its proteins as they were. */
  private record Line(@Nullable String peptide, List<String> targets, List<String> written) {}

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    Transcriptome transcriptome = TranscriptInput.read(execution, monitor.part(0, 0.3));
    List<Line> lines = read(execution, monitor.part(0.3, 0.7));
    Incidence before = incidence(lines, Set.of());
    SortedMap<String, String> removed = removed(execution, before, transcriptome);
    Incidence after = incidence(lines, removed.keySet());
    List<Census> censuses =
        Census.of(
            List.of(dataset("before", before), dataset("after", after)),
            name -> false,
            monitor.part(0.7, 1));

    Table table = execution.table(PeptideInput.PORT);
    Table extended =
        new ExtendedTable(
            table,
            keptColumn(table.columns(), execution.column(PeptideInput.PROTEINS)),
            row -> {
              List<String> kept = without(lines.get(row).written, removed.keySet());
              return new @Nullable Object[] {kept.isEmpty() ? null : kept};
            });
    execution.set(
        PEPTIDES,
        new SelectedTable(
            extended,
            row ->
                lines.get(row).targets.isEmpty()
                    || !removed.keySet().containsAll(lines.get(row).targets)));
    execution.set(
        REMOVED_PROTEINS,
        PROTEINS_LAYOUT.table(
            removed.entrySet().stream().map(e -> new Removal(e.getKey(), e.getValue())).toList()));
    execution.set(
        REMOVED_PEPTIDES, PEPTIDES_LAYOUT.table(() -> lostPeptides(before, removed.keySet())));
    execution.set(STATISTICS, new StatisticsTable(censuses));
    execution.set(IMAGE, () -> AccessionFigure.of(censuses));
    execution.set(VIEW, () -> List.of(AccessionFigure.section(censuses)));
  }

  private static List<Line> read(Execution execution, Monitor monitor) {
    PeptideRows rows = new PeptideRows(execution);
    boolean bare = GraphBuilder.takesBareSequences(execution, false);
    List<Line> lines = new ArrayList<>();
    execution
        .table(PeptideInput.PORT)
        .scan(
            monitor,
            row -> {
              PeptideRows.Entry entry = rows.readForGraph(row);
              String peptide =
                  entry == null || entry.peptide().isEmpty()
                      ? null
                      : bare ? entry.bare() : entry.peptide();
              lines.add(
                  new Line(
                      peptide, entry == null ? List.of() : entry.proteins(), rows.proteinsOf(row)));
            });
    return lines;
  }

  private static List<String> without(List<String> proteins, Set<String> removed) {
    return proteins.stream().filter(protein -> !removed.contains(protein)).toList();
  }

  private static Incidence incidence(List<Line> lines, Set<String> removed) {
    IncidenceBuilder builder = new IncidenceBuilder();
    for (Line line : lines) {
      List<String> proteins = without(line.targets, removed);
      if (line.peptide == null) {
        proteins.forEach(builder::addProtein);
      } else if (!proteins.isEmpty()) {
        builder.add(line.peptide, PeptideRows.length(line.peptide), proteins);
      }
    }
    return builder.build();
  }

  private static Dataset dataset(String name, Incidence incidence) {
    return new Dataset(
        new Dataset.Key(name, null),
        PeptideGraph.of(incidence, 0, true),
        null,
        incidence.accessionsWithoutPeptides());
  }

  /** The proteins to remove, with the reason. */
  private static SortedMap<String, String> removed(
      Execution execution, Incidence incidence, Transcriptome transcriptome) {
    String tag = execution.get(CONTAMINANT_TAG);
    Predicate<String> needsTranscript = protein -> tag.isEmpty() || !protein.contains(tag);
    List<String> proteins = incidence.accessions();
    transcriptome.check(proteins.stream().filter(needsTranscript).toList(), execution.monitor());
    BitSet unsupported = new BitSet();
    for (int i = 0; i < proteins.size(); i++) {
      String protein = proteins.get(i);
      unsupported.set(
          i,
          needsTranscript.test(protein)
              && transcriptome.evidence(protein) != Transcriptome.Evidence.EXPRESSED);
    }
    FilterMode mode = execution.get(REMOVE);
    SortedMap<String, String> reasons = new TreeMap<>();
    for (int i : mode.removed(incidence, unsupported).stream().toArray()) {
      boolean mapped = transcriptome.evidence(proteins.get(i)) != Transcriptome.Evidence.NOT_IN_MAP;
      reasons.put(
          proteins.get(i),
          (mapped ? "no expressed transcript" : "not in the map")
              + (mode == FilterMode.ALL ? "" : ", and no specific peptide"));
    }
    return reasons;
  }

  private static List<Removal> lostPeptides(Incidence incidence, Set<String> removed) {
    return Arrays.stream(incidence.peptides().sorted())
        .filter(peptide -> removed.containsAll(incidence.accessionsOf(peptide)))
        .mapToObj(
            peptide ->
                new Removal(incidence.peptides().name(peptide), "all its proteins were removed"))
        .toList();
  }
}

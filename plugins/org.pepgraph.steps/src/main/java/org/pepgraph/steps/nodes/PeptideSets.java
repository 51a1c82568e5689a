package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.NodeRatios;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.sequence.Spellings;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PeptideRows;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** Sorts the rows that reach the {@link GraphBuilder} into one incidence matrix per dataset. */
final class PeptideSets {
  record Peptides(
      String name,
      Incidence incidence,
      @Nullable NodeRatios ratios,
      List<String> withoutPeptides) {}

  private record Growing(IncidenceBuilder builder, NodeRatios ratios) {}

  private final PeptideRows rows;
  private final int datasetColumn;
  private final int ratioColumn;
  private final String defaultName;
  private final boolean bareSequences;
  private final GraphBuilder.ProteinNames proteinNames;
  private final int minLength;
  private final int maxLength;
  private final SortedMap<String, Growing> datasets = new TreeMap<>();
  private final Spellings spellings = new Spellings();
  private final Tally withoutDataset = new Tally();
  private final SortedSet<String> outOfBounds = new TreeSet<>();

  private PeptideSets(Execution execution) {
    rows = new PeptideRows(execution);
    datasetColumn = execution.column(GraphBuilder.DATASET);
    ratioColumn = execution.column(GraphBuilder.RATIO);
    defaultName = execution.get(GraphBuilder.DATASET_NAME).strip();
    bareSequences = GraphBuilder.takesBareSequences(execution, ratioColumn >= 0);
    proteinNames = execution.get(GraphBuilder.PROTEIN_NAMES);
    minLength = execution.get(GraphBuilder.MIN_LENGTHS).stream().findFirst().orElse(0);
    maxLength = DigestionSettings.maxLength(execution.settings(), GraphBuilder.MAX_LENGTH, 0);
    if (datasetColumn < 0) {
      dataset(defaultName);
    }
  }

  static List<Peptides> read(Execution execution, Monitor monitor) {
    PeptideSets sets = new PeptideSets(execution);
    Table table = execution.table(PeptideInput.PORT);
    if (table instanceof PeptideTable made) {
      // Only the command line hands a step's result on, and it gives both steps the same settings.
      return List.of(new Peptides(sets.defaultName, made.incidence(), null, List.of()));
    }
    table.scan(monitor, sets::add);
    return sets.finish(monitor);
  }

  private void add(Row row) {
    PeptideRows.Entry entry = rows.readForGraph(row);
    if (entry == null) {
      return;
    } else if (entry.peptide().isEmpty()) {
      entry.proteins().forEach(dataset(row).builder::addProtein);
      return;
    }
    String bare = entry.bare();
    String name = bareSequences ? bare : entry.peptide();
    Growing dataset = dataset(row);
    if (bare.length() < minLength || bare.length() > maxLength) {
      outOfBounds.add(name);
      return;
    }
    if (proteinNames == GraphBuilder.ProteinNames.AUTO) {
      spellings.note(entry.proteins());
    }
    int peptide = dataset.builder.add(name, bare.length(), entry.proteins());
    if (ratioColumn >= 0 && row.get(ratioColumn) instanceof Number number) {
      double ratio = number.doubleValue();
      if (ratio <= 0 || Double.isInfinite(ratio)) {
        throw row.fault(
            "the ratio "
                + ratio
                + " is not a positive number. If the ratios are logarithmic, convert them.");
      }
      dataset.ratios.add(peptide, ratio);
    }
  }

  private Growing dataset(Row row) {
    String name = row.text(datasetColumn);
    if (name.isEmpty() && datasetColumn >= 0) {
      withoutDataset.add(row.place());
    }
    return dataset(name.isEmpty() ? defaultName : name);
  }

  private Growing dataset(String name) {
    return datasets.computeIfAbsent(
        name, k -> new Growing(new IncidenceBuilder(), new NodeRatios()));
  }

  private List<Peptides> finish(Monitor monitor) {
    rows.report(monitor);
    SortedMap<String, String> synonyms = spellings.synonyms();
    Tally.of(synonyms.entrySet().stream().map(e -> e.getKey() + " = " + e.getValue()).toList())
        .warn(monitor, "Proteins that are spelled in two ways, taken as one");
    UnaryOperator<String> rename =
        proteinNames == GraphBuilder.ProteinNames.SHORT
            ? spellings::shorten
            : p -> synonyms.getOrDefault(p, p);
    withoutDataset.warn(
        monitor, "Rows without a dataset, taken as the dataset '" + defaultName + "'");
    Tally.of(outOfBounds).warn(monitor, "Peptides outside the length bounds left out");
    List<Peptides> sets = new ArrayList<>();
    datasets.forEach(
        (name, set) -> {
          monitor.checkCancelled();
          Incidence incidence = set.builder.build(rename);
          sets.add(
              new Peptides(
                  name,
                  incidence,
                  ratioColumn < 0 ? null : set.ratios,
                  incidence.accessionsWithoutPeptides()));
        });
    return sets;
  }
}

package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.NodeRatios;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.sequence.Spellings;
import org.pepgraph.steps.inputs.DigestedPeptides;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PeptideRows;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Row;

/** Sorts the rows that reach the {@link GraphBuilder} into one incidence matrix per dataset. */
final class PeptideSets {
  record Peptides(
      String name,
      Incidence incidence,
      @Nullable NodeRatios ratios,
      List<String> withoutPeptides) {}

  private record Growing(IncidenceBuilder builder, NodeRatios ratios) {}

  private static final String OUT_OF_BOUNDS = "Peptides outside the length bounds left out";
  private static final PeptideInput.Side SIDE =
      new PeptideInput.Side(PeptideInput.PORT, PeptideInput.PEPTIDE, PeptideInput.PROTEINS);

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
    Optional<Incidence> digest =
        sets.datasetColumn < 0 && sets.ratioColumn < 0
            ? DigestedPeptides.behind(execution, SIDE, monitor)
            : Optional.empty();
    if (digest.isPresent()) {
      return List.of(sets.take(digest.get(), monitor));
    }
    execution.table(PeptideInput.PORT).scan(monitor, sets::add);
    return sets.finish(monitor);
  }

  /** Does to a whole matrix what {@link #add} and {@link #finish} do to its rows. */
  private Peptides take(Incidence digest, Monitor monitor) {
    Incidence kept = digest.within(minLength, maxLength);
    if (proteinNames == GraphBuilder.ProteinNames.AUTO) {
      int[] counts = kept.peptideCounts(0);
      for (int set = 0; set < counts.length; set++) {
        if (counts[set] > 0) {
          spellings.note(kept.accessionsOfSet(set));
        }
      }
    }
    Incidence renamed = renaming(monitor).map(kept::renamed).orElse(kept);
    if (kept.peptides().count() < digest.peptides().count()) {
      outOfBounds(digest).warn(monitor, OUT_OF_BOUNDS);
    }
    return new Peptides(defaultName, renamed, null, List.of());
  }

  /** Counts the peptides, with the first in alphabetical order as examples. */
  private Tally outOfBounds(Incidence digest) {
    int[] left =
        IntStream.range(0, digest.peptides().count())
            .filter(peptide -> !digest.isWithin(peptide, minLength, maxLength))
            .toArray();
    digest.peptides().sort(left);
    Tally tally = new Tally();
    Arrays.stream(left).mapToObj(digest.peptides()::name).forEach(tally::add);
    return tally;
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

  /** What becomes of the accessions, if any of them changes. */
  private Optional<UnaryOperator<String>> renaming(Monitor monitor) {
    if (proteinNames == GraphBuilder.ProteinNames.SHORT) {
      return Optional.of(spellings::shorten);
    }
    SortedMap<String, String> synonyms = spellings.synonyms();
    Tally.of(synonyms.entrySet().stream().map(e -> e.getKey() + " = " + e.getValue()).toList())
        .warn(monitor, "Proteins that are spelled in two ways, taken as one");
    return synonyms.isEmpty() ? Optional.empty() : Optional.of(p -> synonyms.getOrDefault(p, p));
  }

  private List<Peptides> finish(Monitor monitor) {
    rows.report(monitor);
    UnaryOperator<String> rename = renaming(monitor).orElse(UnaryOperator.identity());
    withoutDataset.warn(
        monitor, "Rows without a dataset, taken as the dataset '" + defaultName + "'");
    Tally.of(outOfBounds).warn(monitor, OUT_OF_BOUNDS);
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

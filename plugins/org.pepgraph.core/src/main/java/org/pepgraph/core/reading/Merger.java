package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.NaturalOrder;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.core.peptides.PeptideCollector;
import org.pepgraph.core.sequence.AccessionChecks;

/** Merges the peptides and samples of the files that are read together. */
final class Merger {
  static final int MAX_SAMPLES = 10_000;

  /** Samples of one group stay together, in the order of their columns. */
  record Place(String group, int column) {
    static final Comparator<Place> ORDER =
        Comparator.comparing(Place::group, NaturalOrder::compare).thenComparingInt(Place::column);
  }

  private final ReadingRules rules;
  private final Monitor monitor;
  private final PeptideCollector collector;
  private final Map<String, Sample> samples = new HashMap<>();
  private final Map<String, Place> places = new HashMap<>();
  private final List<FileReading> files = new ArrayList<>();

  Merger(ReadingRules rules, Monitor monitor) {
    this.rules = rules;
    this.monitor = monitor;
    this.collector =
        new PeptideCollector(rules.separateModifiedForms(), rules.names().accessions()::isDecoy);
  }

  FileReading begin(String name, Monitor part) {
    FileReading file = new FileReading(name, rules, this, part);
    files.add(file);
    return file;
  }

  PeptideCollector collector() {
    return collector;
  }

  /** The sample's number, or -1 if there are too many. */
  int sample(Sample sample, Place place) {
    samples.merge(sample.name(), sample, Sample::and);
    places.merge(sample.name(), place, BinaryOperator.minBy(Place.ORDER));
    return places.size() > MAX_SAMPLES ? -1 : collector.sample(sample.name());
  }

  Reading finish() {
    Function<String, Place> place = name -> Objects.requireNonNull(places.get(name));
    MeasuredPeptides peptides =
        collector.finish(
            Comparator.comparing(place, Place.ORDER).thenComparing(NaturalOrder::compare), monitor);
    List<Sample> ordered =
        peptides.samples().stream().map(name -> Objects.requireNonNull(samples.get(name))).toList();
    Tally.of(
            peptides.samples().stream()
                .filter(name -> files.stream().filter(file -> file.has(name)).count() > 1)
                .map(InputException::quote)
                .toList())
        .warn(monitor, "Samples that are in several files and were summed");
    Set<String> targets = new HashSet<>();
    peptides.peptides().stream().filter(p -> !p.decoy()).forEach(p -> targets.addAll(p.proteins()));
    AccessionChecks.warn(targets, rules.names().accessions(), monitor);

    List<Account.Line> account = new ArrayList<>();
    for (FileReading file : files) {
      ordered.stream()
          .filter(sample -> file.has(sample.name()))
          .forEach(
              sample -> file.account().note(Account.Item.SAMPLE, sample.name(), origin(sample)));
      account.addAll(file.account().lines());
    }
    account.sort(Comparator.comparing(Account.Line::file));
    return new Reading(peptides, ordered, List.copyOf(account));
  }

  private static String origin(Sample sample) {
    StringJoiner parts = new StringJoiner("; ");
    BiConsumer<String, String> add =
        (what, value) -> {
          if (!value.isEmpty()) {
            parts.add(what + " " + value);
          }
        };
    add.accept("column", sample.column());
    add.accept("channel", sample.channel());
    add.accept("plex", sample.plex());
    add.accept(
        sample.runs().size() > 1 ? "the sum of the runs" : "run", String.join(", ", sample.runs()));
    add.accept("condition", sample.condition());
    return parts.toString();
  }
}

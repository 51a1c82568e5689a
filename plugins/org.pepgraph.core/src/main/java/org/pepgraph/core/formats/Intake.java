package org.pepgraph.core.formats;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.NaturalOrder;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tallies;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.core.peptides.PeptideCollector;

/** Takes in the hits of files: filters them, counts what is left out and orders the samples. */
final class Intake {
  static final int MAX_SAMPLES = 10_000;

  /** Samples of one group stay together, in the order of their columns. */
  private record Place(String group, int column) {
    static final Comparator<Place> ORDER =
        Comparator.comparing(Place::group, NaturalOrder::compare).thenComparingInt(Place::column);
  }

  private final ReadingRules rules;
  private final Monitor monitor;
  private final PeptideCollector collector;
  private final Map<String, Place> places = new HashMap<>();
  private final Tally repeatedSamples = new Tally();
  private final Map<String, Boolean> decoys = new HashMap<>();
  private final Map<String, Boolean> contaminants = new HashMap<>();
  private Counts counts = new Counts("");

  /** What was seen of the current file. */
  private static final class Counts {
    final String name;
    final Set<String> samples = new HashSet<>();
    final Tallies tallies = new Tallies();
    final Set<String> remarks = new LinkedHashSet<>();
    final Tally noPeptides = new Tally();
    String firstText = "";
    long hits;
    long aboveQValue;
    long beyondRank;
    boolean unvalidated;
    boolean qValues;

    Counts(String name) {
      this.name = name;
    }
  }

  Intake(ReadingRules rules, Monitor monitor) {
    this.rules = rules;
    this.monitor = monitor;
    this.collector = new PeptideCollector(rules.separateModifiedForms(), this::isDecoy);
  }

  ReadingRules rules() {
    return rules;
  }

  void begin(Source source) {
    counts = new Counts(source.name());
  }

  /** A fault of the current file as a whole. */
  InputException fault(String cause) {
    return new InputException(counts.name + ": " + cause);
  }

  boolean isDecoy(String accession) {
    return decoys.computeIfAbsent(accession, rules.accessions()::isDecoy);
  }

  boolean isContaminant(String accession) {
    return contaminants.computeIfAbsent(accession, rules.accessions()::isContaminant);
  }

  int sample(String name, String group, int column) {
    if (counts.samples.add(name) && places.containsKey(name)) {
      repeatedSamples.add(InputException.quote(name));
    }
    places.merge(name, new Place(group, column), BinaryOperator.minBy(Place.ORDER));
    if (places.size() > MAX_SAMPLES) {
      throw fault(
          String.format(
              Locale.ROOT,
              "there are more than %,d samples, such as %s. Check the run column.",
              MAX_SAMPLES,
              InputException.quote(name)));
    }
    return collector.sample(name);
  }

  /** The hit's peptide, or null if a filter leaves it out. */
  PeptideCollector.@Nullable Entry add(Hit hit) {
    counts.hits++;
    counts.qValues |= !Double.isNaN(hit.qValue());
    if (rules.maxRank() > 0 && hit.rank() > rules.maxRank()) {
      counts.beyondRank++;
      return null;
    } else if (rules.maxQValue() < 1 && hit.qValue() > rules.maxQValue()) {
      counts.aboveQValue++;
      return null;
    }
    return collector.add(
        hit.sequence(), hit.forms(), hit.proteins(), hit.decoy(), hit.contaminant());
  }

  /** Counts a row that has something else where the sequence belongs. */
  void noPeptide(String text, long line) {
    if (counts.firstText.isEmpty() && !Numbers.isMissing(text)) {
      counts.firstText = "line " + line + " has " + InputException.quote(text);
    }
    counts.noPeptides.add(
        "line " + line + (text.isEmpty() ? "" : ": " + InputException.quote(text)));
  }

  /** Counts something doubtful, for one warning at the end of the file. */
  void tally(String what, String example) {
    counts.tallies.add(what, example);
  }

  void remark(String sentence) {
    counts.remarks.add(sentence);
  }

  /** Notes that the file is a search engine's own list, which needs q-values to be of use. */
  void expectQValues() {
    counts.unvalidated = true;
  }

  /** Ends a file, with its warnings. */
  void end() {
    if (counts.hits == 0 && !counts.firstText.isEmpty()) {
      throw fault("the peptide column holds no peptide; " + counts.firstText + ".");
    }
    String file = counts.name + ": ";
    counts.noPeptides.warn(monitor, file + "rows without a peptide sequence left out");
    counts.tallies.warn(monitor, file);
    counts.remarks.forEach(remark -> monitor.warn(file + remark));
    warnOfFilter(counts.beyondRank, "a rank above " + rules.maxRank());
    warnOfFilter(
        counts.aboveQValue,
        "a q-value above "
            + BigDecimal.valueOf(rules.maxQValue()).stripTrailingZeros().toPlainString());
    if (counts.hits == counts.beyondRank + counts.aboveQValue) {
      monitor.warn(
          file + (counts.hits == 0 ? "it holds no peptides." : "no peptide passes the filters."));
    } else if (counts.unvalidated && !counts.qValues && rules.maxQValue() < 1) {
      monitor.warn(file + "it has no q-values, so false matches were not filtered out.");
    }
  }

  private void warnOfFilter(long count, String reason) {
    if (count > 0) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "%s: rows with %s left out: %,d of %,d.",
              counts.name,
              reason,
              count,
              counts.hits));
    }
  }

  MeasuredPeptides finish() {
    repeatedSamples.warn(monitor, "Samples that are in several files and were summed");
    Function<String, Place> place = name -> Objects.requireNonNull(places.get(name));
    return collector.finish(
        Comparator.comparing(place, Place.ORDER).thenComparing(NaturalOrder::compare), monitor);
  }
}

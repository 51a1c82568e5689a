package org.pepgraph.core.reading;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.PeptideCollector;

/** The reading of one file or table: filters its hits, counts what is left out, and warns of it. */
final class FileReading {
  private final String name;
  private final ReadingRules rules;
  private final Merger merger;
  private final Monitor monitor;
  private final Account account;
  private final Set<String> samples = new HashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final SortedMap<String, Tally> tallies = new TreeMap<>();
  private final SortedMap<String, long[]> leftOut = new TreeMap<>();
  private final SortedMap<String, long[]> kept = new TreeMap<>();
  private final Set<String> warned = new HashSet<>();
  private final Tally noPeptides = new Tally();
  private final String beyondRank;
  private final String aboveQValue;
  private String firstText = "";
  private long hits;
  private long passed;
  private boolean unvalidated;
  private boolean validated;

  FileReading(String name, ReadingRules rules, Merger merger, Monitor monitor) {
    this.name = name;
    this.rules = rules;
    this.merger = merger;
    // A file may be opened several times, and would repeat its warnings.
    this.monitor = monitor.withWarningsTo(warning -> once(warning, monitor));
    this.account = new Account(name);
    beyondRank = "rows with a rank above " + rules.filters().maxRank();
    aboveQValue =
        "rows with a q-value above "
            + BigDecimal.valueOf(rules.filters().maxQValue()).stripTrailingZeros().toPlainString();
  }

  private void once(String warning, Monitor target) {
    if (warned.add(warning)) {
      target.warn(warning);
    }
  }

  ReadingRules rules() {
    return rules;
  }

  Monitor monitor() {
    return monitor;
  }

  Account account() {
    return account;
  }

  /** A fault of the file as a whole. */
  InputException fault(String cause) {
    return new InputException(name + ": " + cause);
  }

  InputException proteinLevel(String detail) {
    return fault(
        "this file lists proteins and holds no peptides. Choose the program's peptide or PSM table. "
            + detail);
  }

  /** The sample's number among those of all files. */
  int sample(Sample sample, String group, int column) {
    samples.add(sample.name());
    int number = merger.sample(sample, new Merger.Place(group, column));
    if (number < 0) {
      throw fault(
          String.format(
              Locale.ROOT,
              "there are more than %,d samples, such as %s. Check the run column.",
              Merger.MAX_SAMPLES,
              InputException.quote(sample.name())));
    }
    return number;
  }

  boolean has(String sample) {
    return samples.contains(sample);
  }

  /** Whether {@link #add} would take the hit. */
  boolean passes(Hit hit) {
    return !isRejected(hit) && (!rules.filters().enforced() || limitExceeded(hit).isEmpty());
  }

  private boolean isRejected(Hit hit) {
    return !hit.rejection().isEmpty() && rules.filters().maxQValue() < 1;
  }

  private String limitExceeded(Hit hit) {
    ReadingRules.Filters filters = rules.filters();
    if (filters.maxRank() > 0 && hit.rank() > filters.maxRank()) {
      return beyondRank;
    }
    return filters.maxQValue() < 1 && hit.qValue() > filters.maxQValue() ? aboveQValue : "";
  }

  /** Counts the hit, and tells whether it passes the filters. */
  boolean admit(Hit hit) {
    hits++;
    validated |= !Double.isNaN(hit.qValue()) || !hit.rejection().isEmpty();
    String limit = limitExceeded(hit);
    if (!limit.isEmpty() && rules.filters().enforced()) {
      leaveOut(limit);
      return false;
    } else if (isRejected(hit)) {
      leaveOut(hit.rejection());
      return false;
    } else if (!limit.isEmpty()) {
      keep(limit + " (the Peptide Table Reader or a Row Filter can leave them out)");
    }
    passed++;
    return true;
  }

  /** The hit's peptide, or null if a filter leaves it out. */
  PeptideCollector.@Nullable Entry add(Hit hit) {
    return admit(hit) ? collect(hit) : null;
  }

  /** The peptide of a hit that was admitted. */
  PeptideCollector.Entry collect(Hit hit) {
    return merger
        .collector()
        .add(hit.sequence(), hit.forms(), hit.proteins(), hit.decoy(), hit.contaminant());
  }

  /** Counts a row, or the intensities of one, that is not used. */
  void leaveOut(String rows) {
    leftOut.computeIfAbsent(rows, absent -> new long[1])[0]++;
  }

  /** Counts a row that is used although there is a reason not to. */
  void keep(String rows) {
    kept.computeIfAbsent(rows, absent -> new long[1])[0]++;
  }

  /** Counts a row that has something else where the sequence belongs. */
  void noPeptide(String text, String position) {
    if (firstText.isEmpty() && !Numbers.isMissing(text)) {
      firstText = position + " has " + InputException.quote(text);
    }
    noPeptides.add(position + (text.isEmpty() ? "" : ": " + InputException.quote(text)));
  }

  /** Counts something doubtful, for one warning at the end of the file. */
  void tally(String what, String example) {
    tallies.computeIfAbsent(what, absent -> new Tally()).add(example);
  }

  void remark(String sentence) {
    remarks.add(sentence);
  }

  /** Notes that the file is a search engine's own list, which needs q-values to be of use. */
  void expectQValues() {
    unvalidated = true;
  }

  /** Gives the warnings of a file of peptides. */
  void end() {
    if (hits == 0 && !firstText.isEmpty() && !rules.names().opaquePeptides()) {
      throw fault("the peptide column holds no peptide; " + firstText + ".");
    }
    report();
    account.count("rows with a peptide", "read", hits);
    account.count("rows that pass the filters", "used", passed);
    if (!rules.filters().enforced()) {
      return;
    } else if (passed == 0) {
      warn(hits == 0 ? "it holds no peptides." : "no peptide passes the filters.");
    } else if (unvalidated && !validated && rules.filters().maxQValue() < 1) {
      warn("it has no q-values, so false matches were not filtered out.");
    }
  }

  /** Warns of all that was counted and remarked. */
  void report() {
    noPeptides.warn(monitor, name + ": rows without a peptide sequence left out");
    if (noPeptides.count() > 0) {
      account.count("rows without a peptide sequence", Account.LEFT_OUT, noPeptides.count());
    }
    tallies.forEach(
        (what, tally) -> {
          tally.warn(monitor, name + ": " + what);
          account.count(what, "warned of", tally.count());
        });
    remarks.forEach(this::warn);
    leftOut.forEach((rows, count) -> report(rows, Account.LEFT_OUT, count[0]));
    kept.forEach((rows, count) -> report(rows, "kept", count[0]));
  }

  private void report(String rows, String fate, long count) {
    account.count(rows, fate, count);
    warn(String.format(Locale.ROOT, "%s %s: %,d of %,d.", rows, fate, count, hits));
  }

  private void warn(String sentence) {
    monitor.warn(name + ": " + sentence);
  }
}

package org.pepgraph.core.reading;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pepgraph.core.formats.Signal;
import org.pepgraph.core.peptides.PeptideCollector;

/** Adds each signal of a table to its peptide once, whatever the number and order of its rows. */
final class Signals {
  private static final float LOAD = 0.85f;

  private final Signal.Repeats rule;
  private final boolean everyRow;
  private final boolean sharedByForms;
  private final LongOpenHashSet counted = new LongOpenHashSet();

  /** By sample, so that no single table has to grow with the whole file. */
  private final List<Long2DoubleOpenHashMap> largest = new ArrayList<>();

  private final Long2DoubleOpenHashMap bestRanks = new Long2DoubleOpenHashMap();
  private final Long2ObjectOpenHashMap<Owner> owners = new Long2ObjectOpenHashMap<>();
  private long repeated;
  private long conflicts;

  /** The modified form that has a signal which several share. */
  private record Owner(String form, PeptideCollector.Entry peptide) {}

  Signals(Signal signal, ReadingRules rules) {
    RepeatedRows chosen = rules.intensities().repeats();
    rule =
        switch (chosen) {
          case AUTO -> signal.repeats();
          case DISTINCT -> Signal.Repeats.DISTINCT;
          case LARGEST -> Signal.Repeats.LARGEST;
          case ALL -> Signal.Repeats.ADDED;
        };
    everyRow = chosen == RepeatedRows.ALL;
    sharedByForms = signal.ofSequence() && rules.separateModifiedForms();
    bestRanks.defaultReturnValue(Double.POSITIVE_INFINITY);
  }

  /** The rank matters only among candidate peaks. */
  void add(
      long signal,
      double rank,
      Quantities.Values values,
      String form,
      PeptideCollector.Entry peptide) {
    if (rule == Signal.Repeats.DISTINCT || rule == Signal.Repeats.ADDED) {
      addRow(Fingerprints.of(signal, values.intensities()), values, form, peptide);
      return;
    }
    boolean better = false;
    if (rule == Signal.Repeats.BEST_RANK) {
      double best = bestRanks.get(signal);
      if (rank > best) {
        repeated++;
        return;
      }
      better = rank < best;
      bestRanks.put(signal, rank);
    }
    boolean seen = false;
    for (int i = 0; i < values.samples().length; i++) {
      seen |= addLargest(signal, values.samples()[i], values.intensities()[i], better, peptide);
    }
    repeated += seen ? 1 : 0;
  }

  private void addRow(
      long row, Quantities.Values values, String form, PeptideCollector.Entry peptide) {
    boolean first = everyRow || counted.add(row);
    repeated += first ? 0 : 1;
    if (first || rule == Signal.Repeats.ADDED) {
      values.addTo(peptide);
    }
    if (sharedByForms && rule == Signal.Repeats.DISTINCT) {
      // The alphabetically first form gets it, so that the order of the rows does not matter.
      Owner owner = owners.get(row);
      if (owner != null && form.compareTo(owner.form) < 0) {
        values.takeFrom(owner.peptide);
        values.addTo(peptide);
      }
      if (owner == null || form.compareTo(owner.form) < 0) {
        owners.put(row, new Owner(form, peptide));
      }
    }
  }

  /** Tells whether the signal had a value already. */
  private boolean addLargest(
      long signal, int sample, double value, boolean replaces, PeptideCollector.Entry peptide) {
    if (value == 0 || !Double.isFinite(value)) {
      return false;
    }
    while (largest.size() <= sample) {
      // Where runs follow each other, the next will have about as many signals as the last.
      int expected = largest.size() == sample && sample > 0 ? largest.get(sample - 1).size() : 0;
      largest.add(new Long2DoubleOpenHashMap(expected, LOAD));
    }
    double earlier = largest.get(sample).put(signal, value);
    conflicts += earlier != 0 && earlier != value ? 1 : 0;
    if (earlier == 0 || replaces || value > earlier) {
      peptide.addIntensity(sample, -earlier);
      peptide.addIntensity(sample, value);
    } else {
      largest.get(sample).put(signal, earlier);
    }
    return earlier != 0;
  }

  /** How a signal's rows are counted, for the account. */
  String rule(String signal) {
    return switch (rule) {
      case UNEXPECTED, LARGEST -> "the largest value of each " + signal + " and run";
      case BEST_RANK -> "the best-ranked peak of each " + signal + " and run";
      case DISTINCT -> "each " + signal + " once";
      case ADDED -> "every row";
    };
  }

  /** Says how many rows repeated a signal, and warns where that is not usual. */
  void report(String signal, boolean usual, FileReading reading) {
    String setting = " 'Repeated rows' (--repeated-rows) can change that.";
    if (repeated == 0) {
      return;
    } else if (rule == Signal.Repeats.ADDED) {
      reading.account().count("rows that repeat another's intensity", "added", repeated);
      reading.remark(
          String.format(
              Locale.ROOT,
              "%,d rows repeat the intensity of another row of their precursor. The file does not say"
                  + " that they are one peak, so they were added.%s",
              repeated,
              setting));
      return;
    }
    reading.account().count("rows that repeat a signal", "counted once", repeated);
    if (rule == Signal.Repeats.UNEXPECTED && conflicts > 0) {
      reading.remark(
          "a "
              + signal
              + " has several rows with different intensities in one sample, of which the"
              + " largest was taken. If a further column tells samples apart, add it to 'Run column' (--run-column).");
    } else if (!usual) {
      reading.remark(
          String.format(
              Locale.ROOT,
              "rows that repeat a peptide's intensities, counted once: %,d.%s",
              repeated,
              setting));
    }
  }
}

package org.pepgraph.core.peptides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;

/** Merges rows into measured peptides. The result does not depend on the order of the rows. */
public final class PeptideCollector {
  private static final double[] NONE = {};

  private final boolean separateForms;
  private final Predicate<String> isDecoyAccession;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, String> accessions = new HashMap<>();
  private final Map<String, Integer> samples = new LinkedHashMap<>();

  /**
   * Starts with no peptides and no samples.
   *
   * @param separateForms whether each modified form is a peptide of its own
   * @param isDecoyAccession tells which decoy proteins later steps can know by their name
   */
  public PeptideCollector(boolean separateForms, Predicate<String> isDecoyAccession) {
    this.separateForms = separateForms;
    this.isDecoyAccession = isDecoyAccession;
  }

  /** The number of the sample with this name, which is added if it is new. */
  public int sample(String name) {
    return samples.computeIfAbsent(name, absent -> samples.size());
  }

  /**
   * Adds a row and returns its peptide. A peptide is a decoy if all its rows are, and a contaminant
   * if any is.
   *
   * @param forms the modified forms that the row stands for: one, unless it is already a sum
   */
  public Entry add(
      String sequence,
      List<String> forms,
      List<String> proteins,
      boolean decoy,
      boolean contaminant) {
    String key = separateForms ? sequence + ' ' + String.join(" ", forms) : sequence;
    Entry entry = entries.computeIfAbsent(key, absent -> new Entry(sequence));
    for (String form : forms) {
      entry.forms = with(entry.forms, form.equals(sequence) ? entry.sequence : form);
    }
    for (String protein : proteins) {
      String shared = accessions.computeIfAbsent(protein, name -> name);
      if (decoy) {
        entry.decoyProteins = with(entry.decoyProteins, shared);
      } else {
        entry.proteins = with(entry.proteins, shared);
      }
    }
    entry.decoy &= decoy;
    entry.contaminant |= contaminant;
    return entry;
  }

  private static String[] with(String[] sorted, String name) {
    int at = -Arrays.binarySearch(sorted, name) - 1;
    if (at < 0) {
      return sorted;
    }
    String[] more = Arrays.copyOf(sorted, sorted.length + 1);
    System.arraycopy(sorted, at, more, at + 1, sorted.length - at);
    more[at] = name;
    return more;
  }

  /** The result, with the samples in the order in which they were added. Ends the collecting. */
  public MeasuredPeptides finish(Monitor monitor) {
    return finish(Comparator.comparingInt(this::sample), monitor);
  }

  /** The result, with the samples in the given order. Ends the collecting. */
  public MeasuredPeptides finish(Comparator<String> sampleOrder, Monitor monitor) {
    List<String> names = samples.keySet().stream().sorted(sampleOrder).toList();
    int[] numbers = names.stream().mapToInt(this::sample).toArray();
    List<MeasuredPeptide> peptides = new ArrayList<>(entries.size());
    Tally hiddenDecoys = new Tally();
    for (String key : entries.keySet().stream().sorted().toList()) {
      monitor.checkCancelled();
      Entry entry = Objects.requireNonNull(entries.remove(key));
      String[] proteins = entry.proteins;
      for (String protein : entry.decoyProteins) {
        if (entry.decoy || isDecoyAccession.test(protein)) {
          proteins = with(proteins, protein);
        } else if (Arrays.binarySearch(proteins, protein) < 0) {
          // Nothing downstream could tell this one from a target.
          hiddenDecoys.add(InputException.quote(protein));
        }
      }
      peptides.add(
          new MeasuredPeptide(
              entry.sequence,
              List.of(entry.forms),
              List.of(proteins),
              entry.decoy,
              entry.contaminant,
              entry.intensities(numbers)));
    }
    hiddenDecoys.warn(monitor, "Decoy proteins without a decoy tag taken off target peptides");
    return new MeasuredPeptides(names, List.copyOf(peptides));
  }

  /** One peptide while it is collected. */
  public final class Entry {
    private final String sequence;
    private String[] forms = {};
    private String[] proteins = {};
    private String[] decoyProteins = proteins;
    private boolean decoy = true;
    private boolean contaminant;
    private double[] sums = NONE;
    private double[] roundings = NONE;

    private Entry(String sequence) {
      this.sequence = sequence;
    }

    /** Whether its rows so far name several proteins. */
    public boolean isShared() {
      return proteins.length > 1;
    }

    /**
     * Adds to the sample's intensity; 0, NaN and infinity are missing. What each addition rounds
     * away is kept (Knuth's two-sum), which makes the sum exact, and so the same in any order, as
     * long as the number of terms times their range stays below 2^53.
     */
    public void addIntensity(int sample, double value) {
      if (value == 0 || !Double.isFinite(value)) {
        return;
      }
      sums = reaching(sums, sample);
      double sum = sums[sample] + value;
      double taken = sum - sums[sample];
      double rounding = (sums[sample] - (sum - taken)) + (value - taken);
      sums[sample] = sum;
      if (rounding != 0) {
        roundings = reaching(roundings, sample);
        roundings[sample] += rounding;
      }
    }

    /** A long table brings its samples one by one, so leave room for more. */
    private double[] reaching(double[] values, int sample) {
      return sample < values.length
          ? values
          : Arrays.copyOf(values, Math.max(samples.size(), values.length * 3 / 2));
    }

    private double[] intensities(int[] numbers) {
      double[] intensities = new double[numbers.length];
      for (int i = 0; i < numbers.length; i++) {
        int n = numbers[i];
        double sum = (n < sums.length ? sums[n] : 0) + (n < roundings.length ? roundings[n] : 0);
        intensities[i] = sum == 0 || !Double.isFinite(sum) ? Double.NaN : sum;
      }
      return intensities;
    }
  }
}

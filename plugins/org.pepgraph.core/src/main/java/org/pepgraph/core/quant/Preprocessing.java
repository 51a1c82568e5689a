package org.pepgraph.core.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tallies;
import org.pepgraph.core.quant.ModificationTags.Site;

/**
 * VIQoR's steps from a table of PSMs or peptides to normalised log2 values.
 *
 * @param maxMissing the most samples in which a peptide may be missing
 * @param setAside the tags of the modifications that are not to be summarised, in any case
 */
public record Preprocessing(
    int maxMissing,
    List<String> setAside,
    ModificationTags.Side side,
    boolean isoleucineIsLeucine,
    Normalization normalization) {

  /** In {@link #setAside}, this stands for every modification. */
  public static final String ALL = "all";

  private static final int LISTED_TAGS = 12;

  /**
   * The peptides, sorted.
   *
   * @param intensities the summed linear intensities of the same peptides
   * @param forms the written forms that each of them sums
   * @param dropped for each written form that was left out, the reason
   */
  public record Result(
      List<PeptideValues> normalized,
      List<PeptideValues> intensities,
      List<List<String>> forms,
      List<ModifiedPeptide> modified,
      SortedMap<String, String> dropped) {

    /** With a further shift taken off each sample's normalised values. */
    public Result shifted(double[] shifts, Monitor monitor) {
      return less(row -> shifts, false, monitor);
    }

    /** With each peptide's response in each plex taken out, also of its intensities. */
    public Result levelled(Levelling levelling, Monitor monitor) {
      return less(levelling::offsets, true, monitor);
    }

    private Result less(
        UnaryOperator<double[]> offsetsOfRow, boolean alsoIntensities, Monitor monitor) {
      List<PeptideValues> logs = new ArrayList<>();
      List<PeptideValues> linear = new ArrayList<>();
      for (int i = 0; i < normalized.size(); i++) {
        monitor.checkCancelled();
        double[] offsets = offsetsOfRow.apply(normalized.get(i).values());
        double[] raw = intensities.get(i).values();
        logs.add(normalized.get(i).with(Vectors.plus(normalized.get(i).values(), -1, offsets)));
        linear.add(
            intensities
                .get(i)
                .with(
                    alsoIntensities
                        ? IntStream.range(0, raw.length)
                            .mapToDouble(s -> raw[s] / Math.pow(2, offsets[s]))
                            .toArray()
                        : raw));
      }
      return new Result(
          logs,
          linear,
          forms,
          modified.stream()
              .map(
                  m ->
                      new ModifiedPeptide(
                          m.peptide(),
                          m.form(),
                          m.sites(),
                          Vectors.plus(m.values(), -1, offsetsOfRow.apply(m.values()))))
              .toList(),
          dropped);
    }
  }

  /** Processes rows that hold a peptide's written form and positive or missing intensities. */
  public Result apply(List<PeptideValues> rows, int samples, Monitor monitor) {
    SortedMap<String, List<PeptideValues>> byForm = new TreeMap<>();
    rows.forEach(row -> byForm.computeIfAbsent(row.peptide(), k -> new ArrayList<>()).add(row));
    ModificationTags tags = new ModificationTags(byForm.keySet(), side);
    SortedMap<String, List<PeptideValues>> bySequence = new TreeMap<>();
    SortedMap<String, List<String>> forms = new TreeMap<>();
    List<ModifiedPeptide> modified = new ArrayList<>();
    SortedMap<String, String> dropped = new TreeMap<>();
    SortedSet<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    byForm.forEach(
        (form, same) -> {
          monitor.checkCancelled();
          String sequence = tags.sequence(form);
          PeptideValues sum = sum(sequence == null ? form : sequence, same);
          List<Site> sites = tags.sites(form);
          sites.forEach(site -> seen.add(site.name()));
          List<Site> chosen = sites.stream().filter(this::isSetAside).toList();
          String fault = fault(sequence, sum.values());
          if (!fault.isEmpty()) {
            dropped.put(form, fault);
          } else if (!chosen.isEmpty()) {
            modified.add(new ModifiedPeptide(sum.peptide(), form, chosen, log2(sum.values())));
          } else {
            String key = isoleucineIsLeucine ? PeptideValues.folded(sum.peptide()) : sum.peptide();
            forms.computeIfAbsent(key, k -> new ArrayList<>()).add(form);
            bySequence.computeIfAbsent(key, k -> new ArrayList<>()).add(sum);
          }
        });
    warn(dropped, seen, monitor);
    List<PeptideValues> sums =
        bySequence.values().stream()
            .map(
                same -> {
                  monitor.checkCancelled();
                  return sum(spelling(same), same);
                })
            .toList();
    return normalized(sums, List.copyOf(forms.values()), modified, dropped, samples, monitor);
  }

  private Result normalized(
      List<PeptideValues> sums,
      List<List<String>> forms,
      List<ModifiedPeptide> modified,
      SortedMap<String, String> dropped,
      int samples,
      Monitor monitor) {
    double[][] logs = new double[sums.size()][];
    for (int i = 0; i < logs.length; i++) {
      monitor.checkCancelled();
      logs[i] = log2(sums.get(i).values());
    }
    List<DoubleUnaryOperator> centring = normalization.centring(logs, samples, monitor);
    List<PeptideValues> normalized = new ArrayList<>();
    for (int i = 0; i < logs.length; i++) {
      monitor.checkCancelled();
      PeptideValues row = sums.get(i);
      normalized.add(
          new PeptideValues(row.peptide(), row.proteins(), Normalization.apply(centring, logs[i])));
    }
    modified.replaceAll(
        m ->
            new ModifiedPeptide(
                m.peptide(), m.form(), m.sites(), Normalization.apply(centring, m.values())));
    return new Result(normalized, sums, forms, modified, dropped);
  }

  private boolean isSetAside(Site site) {
    return setAside.stream()
        .anyMatch(t -> t.equalsIgnoreCase(site.name()) || t.equalsIgnoreCase(ALL));
  }

  private String fault(@Nullable String sequence, double[] intensities) {
    if (sequence == null) {
      return "not a peptide sequence";
    } else if (sequence.indexOf('X') >= 0) {
      return "unknown residue X";
    }
    boolean sparse = intensities.length - Observed.count(intensities) > maxMissing;
    return sparse ? "missing in more than " + maxMissing + " samples" : "";
  }

  private void warn(SortedMap<String, String> dropped, SortedSet<String> seen, Monitor monitor) {
    Tallies byReason = new Tallies();
    dropped.forEach((form, reason) -> byReason.add(reason, form));
    byReason.warn(monitor, "Peptides left out, ");
    for (String tag : setAside) {
      if (!seen.contains(tag) && !(tag.equalsIgnoreCase(ALL) && !seen.isEmpty())) {
        String known = seen.stream().limit(LISTED_TAGS).collect(Collectors.joining(", "));
        monitor.warn(
            "No peptide has the modification "
                + InputException.quote(tag)
                + ". The table has "
                + (seen.isEmpty() ? "none" : known)
                + ".");
      }
    }
  }

  private static String spelling(List<PeptideValues> same) {
    return same.stream().map(PeptideValues::peptide).sorted().findFirst().orElseThrow();
  }

  private static PeptideValues sum(String peptide, List<PeptideValues> rows) {
    if (rows.size() == 1) {
      return new PeptideValues(peptide, rows.get(0).proteins(), rows.get(0).values());
    }
    double[][] values = PeptideValues.matrix(rows);
    double[] sums = new double[values[0].length];
    for (int sample = 0; sample < sums.length; sample++) {
      // Added in ascending order, so that the order of the rows cannot change the last digit.
      double[] sorted = Observed.sorted(Observed.column(values, sample));
      sums[sample] = sorted.length == 0 ? Double.NaN : Arrays.stream(sorted).sum();
    }
    return new PeptideValues(
        peptide,
        rows.stream().flatMap(row -> row.proteins().stream()).distinct().sorted().toList(),
        sums);
  }

  private static double[] log2(double[] intensities) {
    double[] logs = new double[intensities.length];
    Arrays.setAll(logs, sample -> Observed.log2(intensities[sample]));
    return logs;
  }
}

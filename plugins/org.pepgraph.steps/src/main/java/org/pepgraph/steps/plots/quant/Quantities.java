package org.pepgraph.steps.plots.quant;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.quant.ModifiedPeptide;
import org.pepgraph.core.quant.mixture.Interval;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.forms.ProfileTables.Member;
import org.pepgraph.steps.forms.SummaryTables.IndexPoint;

/**
 * The results of a quantification, as the figures need them.
 *
 * @param members the peptides of every group, quantified or not
 * @param sequences by accession; empty without a database
 * @param ratios by group; empty for a method without intervals
 */
public record Quantities(
    Design design,
    SortedMap<String, double[]> profiles,
    SortedMap<String, List<Member>> members,
    Map<String, String> sequences,
    List<ModifiedPeptide> modified,
    Map<String, List<Ratio>> ratios,
    List<IndexPoint> index) {

  /** A log2 ratio with its interval and its limits from ratios alone. Open sides are infinite. */
  public record Ratio(
      String comparison, double value, Interval interval, Interval bounds, boolean unique) {}

  /** The samples by condition, so that replicates stand together. */
  int[] sampleOrder() {
    return design.conditions().stream()
        .flatMapToInt(c -> Arrays.stream(design.replicates(c)))
        .toArray();
  }

  List<String> orderedSamples() {
    return Arrays.stream(sampleOrder()).mapToObj(design.samples()::get).toList();
  }

  double[] profile(String group) {
    return Objects.requireNonNull(profiles.get(group), group);
  }

  List<Member> members(String group) {
    return members.getOrDefault(group, List.of());
  }

  static List<String> accessions(String group) {
    return DelimitedList.split(group, ";");
  }

  /** A group's first accession, and how many more it has. */
  static String shortName(String group) {
    List<String> accessions = accessions(group);
    String first = accessions.isEmpty() ? group : accessions.get(0);
    return Labels.shortened(Accessions.shorten(first), 24)
        + (accessions.size() > 1 ? " +" + (accessions.size() - 1) : "");
  }

  /** Whether a protein outside the group has the peptide too. */
  static boolean isShared(Member member) {
    return !accessions(member.group()).containsAll(member.peptide().proteins());
  }

  /** To two decimals, as far as a figure can be read. */
  static String number(double value) {
    return Labels.number(Double.isFinite(value) ? Math.rint(value * 100) / 100 + 0 : value);
  }
}

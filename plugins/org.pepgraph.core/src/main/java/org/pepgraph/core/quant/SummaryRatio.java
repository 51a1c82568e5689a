package org.pepgraph.core.quant;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Design;

/**
 * The ratio of a summarised profile, with what stands behind it.
 *
 * @param value NaN if there is none
 * @param first the samples of the reference condition that have a value; {@code second} likewise
 * @param note why it is missing or doubtful; empty if it is neither
 */
public record SummaryRatio(double value, int first, int second, String note) {
  /** Peptides contradict a ratio if their own is more than twofold off. */
  private static final double CONTRADICTION = 1;

  /** Only MaxLFQ carries a ratio through other samples. The rest need a peptide in both. */
  public static SummaryRatio of(
      GroupProfile profile, Contrast contrast, SummaryMethod method, Design design) {
    double[][] kept = rows(profile, true);
    double[] own = ratios(kept, contrast);
    Contrast linked = method == SummaryMethod.MAXLFQ ? contrast.linkedBy(kept) : contrast;
    double value =
        method == SummaryMethod.MAXLFQ || Observed.count(own) > 0
            ? linked.log2Ratio(profile.values())
            : Double.NaN;
    Contrast used = (Double.isNaN(value) ? contrast : linked).observedIn(profile.values());
    double[] eliminated = ratios(rows(profile, false), contrast);
    String note = "";
    if (Double.isNaN(value)) {
      note = contrast.gap(kept, design);
    } else if (Observed.count(eliminated) > 1 && contradicts(eliminated, value)) {
      note = contradiction(eliminated, "eliminated peptides");
    } else if (contradicts(own, value)) {
      note = contradiction(own, "peptides seen in both conditions");
    }
    return new SummaryRatio(value, used.first().length, used.second().length, note);
  }

  private static double[][] rows(GroupProfile profile, boolean kept) {
    List<PeptideValues> peptides = profile.fit().peptides();
    return IntStream.range(0, peptides.size())
        .filter(i -> profile.kept().get(i) == kept)
        .mapToObj(i -> peptides.get(i).values())
        .toArray(double[][]::new);
  }

  private static double[] ratios(double[][] rows, Contrast contrast) {
    return Arrays.stream(rows).mapToDouble(contrast::log2Ratio).toArray();
  }

  private static boolean contradicts(double[] ratios, double value) {
    return Math.abs(Observed.median(ratios) - value) > CONTRADICTION;
  }

  private static String contradiction(double[] ratios, String peptides) {
    return String.format(
        Locale.ROOT,
        "contradicted by the %s: median %.2f of %d",
        peptides,
        Observed.median(ratios),
        Observed.count(ratios));
  }
}

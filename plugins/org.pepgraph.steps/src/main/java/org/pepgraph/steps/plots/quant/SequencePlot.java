package org.pepgraph.steps.plots.quant;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pepgraph.core.digest.CleavageRule;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.ModificationTags;
import org.pepgraph.core.quant.ModifiedPeptide;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.figure.Symbol;
import org.pepgraph.steps.forms.ProfileTables.Member;

/** The VIQoR plot: a group's peptides along its first protein, each at its fold change. */
final class SequencePlot {
  private static final double LEAST_OPACITY = 0.1;
  private static final List<String> MODIFICATION_COLOURS =
      List.of(Colours.PURPLE, Colours.RED, Colours.YELLOW, Colours.DARK_GREY);

  private final Contrast contrast;
  private final String sequence;
  private final String folded;
  private final BitSet cleavages = new BitSet();
  private final BitSet covered = new BitSet();
  private final List<Mark> kept = new ArrayList<>();
  private final List<Mark> miscleaved = new ArrayList<>();
  private final List<Mark> eliminated = new ArrayList<>();
  private final List<Mark> shared = new ArrayList<>();
  private int unplaced;

  private SequencePlot(String sequence, Contrast contrast, CleavageRule rule) {
    this.contrast = contrast;
    this.sequence = sequence;
    this.folded = PeptideValues.folded(sequence);
    IntArrayList sites = new IntArrayList();
    rule.addSites(sequence.getBytes(StandardCharsets.ISO_8859_1), 0, sequence.length(), sites);
    sites.intStream().forEach(cleavages::set);
  }

  static Figure of(Quantities data, String group, Contrast contrast, CleavageRule rule) {
    String title = "Peptides along " + Quantities.shortName(group) + ", " + contrast.name();
    String sequence =
        Quantities.accessions(group).stream().findFirst().map(data.sequences()::get).orElse(null);
    if (sequence == null) {
      return Figure.empty(title, "This figure needs the protein's sequence from the database.");
    }
    SequencePlot plot = new SequencePlot(sequence, contrast, rule);
    boolean mixture = data.ratios().containsKey(group);
    data.members(group).forEach(member -> plot.add(member, mixture));
    double change = contrast.log2Ratio(data.profile(group));
    List<Series> series = new ArrayList<>(List.of(Series.ruleAtY("", 0)));
    if (!Double.isNaN(change)) {
      series.addAll(plot.protein(change, data.ratios().getOrDefault(group, List.of())));
    }
    series.add(Series.segments("eliminated peptide", Colours.GREY, plot.eliminated));
    series.add(Series.segments("shared peptide", Colours.SKY, plot.shared));
    series.add(Series.segments("peptide", Colours.GREEN, plot.kept));
    series.add(Series.segments("with missed cleavage", Colours.ORANGE, plot.miscleaved));
    series.addAll(plot.modified(data.modified()));
    return Figure.of(
        title,
        "Each bar is a peptide at its place in the group's first protein and at its own fold change."
            + (mixture
                ? " A shared peptide lies between its proteins."
                : " Fainter bars have lower weights.")
            + " Coverage counts the residues under unmodified"
            + " peptides with a value on both sides."
            + (plot.unplaced == 0
                ? ""
                : " Not drawn, for want of a value or a place: "
                    + Labels.count(plot.unplaced, "peptide")
                    + "."),
        Chart.of(
            plot.summary(change, mixture),
            Axis.of("Residue", Axis.Scale.WHOLE).within(0, sequence.length()),
            Axis.linear("log2 fold change"),
            series));
  }

  private String summary(double change, boolean mixture) {
    return (Double.isNaN(change)
            ? "No fold change"
            : "log2 fold change " + Quantities.number(change))
        + "; "
        + Labels.count(kept.size() + miscleaved.size() + shared.size(), "peptide")
        + (mixture ? "" : " kept, " + eliminated.size() + " eliminated")
        + "; coverage "
        + Labels.percent(covered.cardinality(), sequence.length());
  }

  private List<Series> protein(double change, List<Quantities.Ratio> ratios) {
    String tip = sequence.length() + " residues\nlog2 fold change " + Quantities.number(change);
    List<Series> series = new ArrayList<>();
    series.add(
        Series.segments(
                "protein",
                Colours.BLUE,
                List.of(Mark.span(0, sequence.length(), change).withTip(tip)))
            .withWeight(2));
    for (Quantities.Ratio ratio : ratios) {
      if (ratio.comparison().equals(contrast.name())) {
        series.add(
            Series.points(
                "estimate with interval",
                Colours.BLUE,
                List.of(IntervalPlot.mark(sequence.length() / 2.0, ratio))));
      }
    }
    return series;
  }

  private void add(Member member, boolean mixture) {
    String peptide = member.peptide().peptide();
    int start = folded.indexOf(PeptideValues.folded(peptide));
    double change = contrast.log2Ratio(member.peptide().values());
    if (start < 0 || Double.isNaN(change)) {
      unplaced++;
      return;
    }
    covered.set(start, start + peptide.length());
    boolean weighed = !Double.isNaN(member.weight());
    Mark bar = bar(peptide, start, peptide.length(), change);
    bar =
        bar.withTip(
            bar.tip()
                + (weighed ? "\nweight " + Quantities.number(member.weight()) : "")
                + (Quantities.isShared(member) ? "\nshared with other proteins" : ""));
    if (!member.kept()) {
      eliminated.add(bar);
    } else if (mixture && Quantities.isShared(member)) {
      shared.add(bar);
    } else {
      boolean missed = !cleavages.get(start + 1, start + peptide.length()).isEmpty();
      (missed ? miscleaved : kept)
          .add(bar.withOpacity(weighed ? Math.max(LEAST_OPACITY, member.weight()) : 1));
    }
  }

  private static Mark bar(String name, int start, int length, double change) {
    return Mark.span(start, start + length, change)
        .withTip(
            name
                + "\nresidues "
                + (start + 1)
                + "–"
                + (start + length)
                + " ("
                + length
                + ")\nlog2 fold change "
                + Quantities.number(change));
  }

  /** Bars and site marks, in a colour for each modification. */
  private List<Series> modified(List<ModifiedPeptide> all) {
    Map<String, List<Mark>> bars = new TreeMap<>();
    Map<String, List<Mark>> sites = new TreeMap<>();
    for (ModifiedPeptide peptide : all) {
      int start = folded.indexOf(PeptideValues.folded(peptide.peptide()));
      double change = contrast.log2Ratio(peptide.values());
      if (start < 0 || Double.isNaN(change) || peptide.sites().isEmpty()) {
        continue;
      }
      bars.computeIfAbsent(peptide.sites().get(0).name(), k -> new ArrayList<>())
          .add(bar(peptide.form(), start, peptide.peptide().length(), change));
      for (ModificationTags.Site site : peptide.sites()) {
        int position = start + site.position();
        String residue = "" + sequence.charAt(position - 1) + position;
        sites
            .computeIfAbsent(site.name(), k -> new ArrayList<>())
            .add(
                Mark.at(position - 0.5, change)
                    .labelled(residue)
                    .withTip(site.name() + " at " + residue + " in " + peptide.form()));
      }
    }
    List<Series> series = new ArrayList<>();
    sites.forEach(
        (name, marks) -> {
          String colour = MODIFICATION_COLOURS.get(series.size() / 2 % MODIFICATION_COLOURS.size());
          series.add(
              Series.segments("modified: " + name, colour, bars.getOrDefault(name, List.of())));
          series.add(Series.points("site", Colours.BLACK, marks).withSymbol(Symbol.TRIANGLE));
        });
    return series;
  }
}

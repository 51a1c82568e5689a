package org.pepgraph.steps.plots.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Key;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.figure.Symbol;
import org.pepgraph.steps.forms.ProfileTables.Member;

/** A group's profile over the samples, among those of its peptides. */
final class ProfilePlot {
  /** More lines than this hide one another. */
  private static final int MAX_PEPTIDES = 60;

  private ProfilePlot() {}

  static Figure of(Quantities data, String group) {
    int[] order = data.sampleOrder();
    double[] profile = Observed.at(data.profile(group), order);
    List<Member> members = data.members(group);
    List<Member> drawn = mostIntense(members, MAX_PEPTIDES);
    List<Series> series = new ArrayList<>();
    for (Member member : drawn) {
      series.add(line(member, aligned(member, order, profile)));
    }
    // The mixture does not expect a shared peptide to follow any one of its proteins.
    boolean mixture = data.ratios().containsKey(group);
    double[][] kept =
        members.stream()
            .filter(member -> member.kept() && !(mixture && Quantities.isShared(member)))
            .map(member -> aligned(member, order, profile))
            .toArray(double[][]::new);
    List<Mark> marks = new ArrayList<>();
    for (int s = 0; s < profile.length; s++) {
      double deviation = Observed.deviation(Observed.column(kept, s));
      marks.add(Mark.at(s, profile[s]).between(profile[s] - deviation, profile[s] + deviation));
    }
    series.add(Series.line("protein", Colours.BLUE, marks).withWeight(3).withSymbol(Symbol.CIRCLE));
    List<Key> legend = new ArrayList<>(List.of(Key.of("protein", Symbol.CIRCLE, Colours.BLUE)));
    drawn.stream()
        .map(ProfilePlot::key)
        .distinct()
        .sorted(Comparator.comparing(Key::label).reversed())
        .forEach(legend::add);
    return Figure.of(
        "Profile of " + Quantities.shortName(group),
        "Each peptide is shifted to the level of the protein. The band is one standard deviation of the "
            + (mixture ? "unique" : "kept")
            + " peptides, where there are two or more."
            + excerpt(drawn, members),
        Chart.of(
                "",
                Axis.categories("Sample", data.orderedSamples()),
                Axis.linear("log2 value"),
                series)
            .withLegend(legend));
  }

  /** In their given order. */
  static List<Member> mostIntense(List<Member> members, int most) {
    return IntStream.range(0, members.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Observed.mean(members.get(i).peptide().values())))
        .limit(most)
        .sorted()
        .map(members::get)
        .toList();
  }

  static String excerpt(List<Member> drawn, List<Member> all) {
    return drawn.size() < all.size()
        ? " Only the " + drawn.size() + " most intense of " + all.size() + " peptides are drawn."
        : "";
  }

  private static double[] aligned(Member member, int[] order, double[] profile) {
    double[] values = Observed.at(member.peptide().values(), order);
    double[] gaps = new double[values.length];
    Arrays.setAll(gaps, s -> values[s] - profile[s]);
    double offset = Observed.mean(gaps);
    return Observed.minus(
        values, Double.isNaN(offset) ? Observed.mean(values) - Observed.mean(profile) : offset);
  }

  private static Key key(Member member) {
    if (!member.kept()) {
      return Key.of("eliminated peptide", Symbol.LINE, Colours.GREY);
    }
    return Quantities.isShared(member)
        ? Key.of("shared peptide", Symbol.LINE, Colours.ORANGE)
        : Key.of("unique peptide", Symbol.LINE, Colours.GREEN);
  }

  private static Series line(Member member, double[] values) {
    List<Mark> marks = new ArrayList<>(values.length);
    for (int s = 0; s < values.length; s++) {
      marks.add(Mark.at(s, values[s]));
    }
    String weight =
        Double.isNaN(member.weight()) ? "" : ", weight " + Quantities.number(member.weight());
    return Series.line(member.peptide().peptide() + weight, key(member).colour(), marks)
        .withWeight(1)
        .unlisted();
  }
}

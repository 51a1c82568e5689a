package org.pepgraph.steps.plots.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pepgraph.core.quant.CorrelationIndex;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.ColourScale;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.figure.Symbol;
import org.pepgraph.steps.forms.ProfileTables.Member;
import org.pepgraph.steps.forms.SummaryTables;

/** The heat maps of Pearson correlations, and the curve of the Global Correlation Index. */
final class Correlations {
  private static final int MAX_PEPTIDES = 20;
  private static final int MAX_SAMPLES = 120;

  /** Beyond this many rows, the numbers do not fit their cells. */
  private static final int MAX_LABELLED = 12;

  private static final ColourScale SCALE = ColourScale.diverging("Pearson's r", 1);

  private Correlations() {}

  static Figure ofSamples(Quantities data) {
    String title = "Correlation of the samples";
    if (data.design().samples().size() > MAX_SAMPLES) {
      return Figure.empty(
          title, "There are more than " + MAX_SAMPLES + " samples, too many to draw.");
    }
    double[][] profiles =
        data.profiles().values().stream().map(Observed::centred).toArray(double[][]::new);
    return heatMap(
        title,
        "Over the protein groups with a value in both samples, each centred on its own mean."
            + " Grey cells have too few values.",
        data.orderedSamples(),
        Arrays.stream(data.sampleOrder()).mapToObj(s -> Observed.column(profiles, s)).toList());
  }

  static Figure ofPeptides(Quantities data, String group) {
    List<Member> all = data.members(group);
    List<Member> drawn =
        ProfilePlot.mostIntense(all, MAX_PEPTIDES).stream()
            .sorted(
                Comparator.comparingDouble((Member m) -> -m.weight())
                    .thenComparing(Quantities::isShared))
            .toList();
    return heatMap(
        "Correlation of the peptides of " + Quantities.shortName(group),
        "Over the samples in which both were observed; grey if those are fewer than three. Eliminated"
            + " peptides stand in brackets."
            + ProfilePlot.excerpt(drawn, all),
        drawn.stream()
            .map(
                m ->
                    (m.kept() ? "" : "(")
                        + Labels.shortened(m.peptide().peptide(), 16)
                        + (m.kept() ? "" : ")"))
            .toList(),
        drawn.stream().map(member -> member.peptide().values()).toList());
  }

  private static Figure heatMap(
      String title, String caption, List<String> names, List<double[]> rows) {
    int n = rows.size();
    if (n < 2) {
      return Figure.empty(title, "There is nothing to correlate one with.");
    }
    List<Mark> cells = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        double r = correlation(rows.get(a), rows.get(b));
        Mark cell = Mark.at(a, b).coloured(SCALE.colour(r));
        cells.add(
            n <= MAX_LABELLED
                ? cell.labelled(Quantities.number(r))
                : cell.withTip(Quantities.number(r)));
      }
    }
    Chart chart =
        Chart.of(
            "",
            Axis.categories("", names),
            Axis.categories("", names),
            List.of(Series.cells(cells)));
    return Figure.of(title, caption, chart.withLegend(SCALE.legend()))
        .sized(Figure.WIDTH, 200 + 18 * Math.max(n, 8));
  }

  /** Two points always lie on a line. */
  private static double correlation(double[] first, double[] second) {
    int common = 0;
    for (int i = 0; i < first.length; i++) {
      common += Double.isNaN(first[i] + second[i]) ? 0 : 1;
    }
    return common < 3 ? Double.NaN : Observed.correlation(first, second);
  }

  static Figure index(Quantities data) {
    String title = "Global Correlation Index";
    List<CorrelationIndex> curve =
        data.index().stream().map(SummaryTables.IndexPoint::index).toList();
    Optional<CorrelationIndex> best = CorrelationIndex.best(curve);
    if (best.isEmpty()) {
      return Figure.empty(title, "This figure needs the GCI of FARMS on samples with replicates.");
    }
    List<Series> series = new ArrayList<>();
    data.index().stream()
        .filter(SummaryTables.IndexPoint::used)
        .forEach(point -> series.add(Series.ruleAtX("threshold used", point.index().threshold())));
    series.add(line("within conditions", Colours.BLUE, curve, CorrelationIndex::within));
    series.add(line("between conditions", Colours.ORANGE, curve, CorrelationIndex::between));
    series.add(
        Series.points(
                "recommended",
                Colours.RED,
                List.of(
                    Mark.at(best.get().threshold(), best.get().within())
                        .labelled(Labels.number(best.get().threshold()))))
            .withSymbol(Symbol.DIAMOND));
    return Figure.of(
        title,
        "The mean correlation of the protein values between replicates, and the mean absolute one"
            + " between the other samples. At a threshold of 1, a group is its best peptide alone.",
        Chart.of(
            "",
            Axis.linear("Weight threshold").within(0, 1),
            Axis.linear("Mean correlation"),
            series));
  }

  private static Series line(
      String name,
      String colour,
      List<CorrelationIndex> curve,
      ToDoubleFunction<CorrelationIndex> value) {
    return Series.line(
            name,
            colour,
            curve.stream().map(p -> Mark.at(p.threshold(), value.applyAsDouble(p))).toList())
        .withSymbol(Symbol.CIRCLE);
  }
}

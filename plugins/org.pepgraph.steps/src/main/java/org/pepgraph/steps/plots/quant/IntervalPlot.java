package org.pepgraph.steps.plots.quant;

import java.util.ArrayList;
import java.util.List;
import org.pepgraph.core.quant.mixture.Interval;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.figure.Symbol;

/** A protein node's ratios with their intervals, beside the limits from ratios alone. */
final class IntervalPlot {
  private static final double BESIDE = 0.25;

  private IntervalPlot() {}

  static Figure of(Quantities data, String group) {
    String title = "Ratios of " + Quantities.shortName(group);
    List<Quantities.Ratio> ratios = data.ratios().getOrDefault(group, List.of());
    if (ratios.isEmpty()) {
      return Figure.empty(title, "This figure needs the ratios of the Shared-Peptide Quantifier.");
    }
    List<Mark> unique = new ArrayList<>();
    List<Mark> shared = new ArrayList<>();
    List<Mark> limits = new ArrayList<>();
    for (int row = 0; row < ratios.size(); row++) {
      Quantities.Ratio ratio = ratios.get(row);
      if (Double.isFinite(ratio.value())) {
        (ratio.unique() ? unique : shared).add(mark(row, ratio));
      }
      Interval bounds = ratio.bounds();
      if (!bounds.equals(Interval.OPEN)) {
        limits.add(
            Mark.at(row + BESIDE, Double.NaN)
                .between(bounds.lower(), bounds.upper())
                .withTip(text(bounds)));
      }
    }
    Chart chart =
        Chart.of(
            "",
            Axis.categories("", ratios.stream().map(Quantities.Ratio::comparison).toList()),
            Axis.linear("log2 ratio"),
            List.of(
                Series.ruleAtY("", 0),
                Series.points("with unique peptides", Colours.GREEN, unique),
                Series.points("from shared peptides only", Colours.ORANGE, shared)
                    .withSymbol(Symbol.SQUARE),
                Series.points("limits from ratios alone", Colours.DARK_GREY, limits)
                    .withSymbol(Symbol.NONE)));
    return Figure.of(
            title,
            "Estimates with their intervals. An arrow is a side that the data cannot bound.",
            chart.flip())
        .sized(Figure.WIDTH, 90 + 28 * ratios.size());
  }

  static Mark mark(double x, Quantities.Ratio ratio) {
    return Mark.at(x, ratio.value())
        .between(ratio.interval().lower(), ratio.interval().upper())
        .withTip(Quantities.number(ratio.value()) + ", " + text(ratio.interval()));
  }

  private static String text(Interval interval) {
    return "from "
        + Quantities.number(interval.lower())
        + " to "
        + Quantities.number(interval.upper());
  }
}

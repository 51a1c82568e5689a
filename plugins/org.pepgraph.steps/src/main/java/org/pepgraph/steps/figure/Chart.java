package org.pepgraph.steps.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Series on two axes. {@link #of} does all the arithmetic: afterwards every position is on a linear
 * scale, and a bar or cell is the box from x to end and from low to high.
 *
 * @param flipped whether x runs down and y to the right, which suits many or long categories
 */
public record Chart(
    String title, Axis x, Axis y, boolean flipped, List<Series> series, List<Key> legend)
    implements Panel {

  private static final double BAR_WIDTH = 0.76;

  /** Later series are drawn over earlier ones. A chart without marks is drawn as a notice. */
  public static Chart of(String title, Axis x, Axis y, List<Series> series) {
    long beside = series.stream().filter(s -> s.kind() == Series.Kind.BARS).count();
    int slot = 0;
    Map<Double, Double> stacks = new HashMap<>();
    List<Series> placed = new ArrayList<>();
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Series one : series) {
      List<Mark> marks = new ArrayList<>();
      for (Mark given : one.marks()) {
        Mark mark =
            switch (one.kind()) {
              case BARS -> bar(given, 0, slot, beside);
              case STACKED_BARS -> stacked(given, stacks);
              case CELLS -> cell(given);
              default -> given;
            };
        mark = onScales(mark, x, y);
        note(xs, mark.x(), mark.end());
        note(ys, mark.y(), mark.low(), mark.high());
        marks.add(mark);
      }
      slot += one.kind() == Series.Kind.BARS ? 1 : 0;
      placed.add(one.withMarks(marks));
    }
    List<Key> keys =
        series.stream()
            .filter(s -> s.listed() && !s.name().isEmpty() && !s.marks().isEmpty())
            .map(Series::key)
            .distinct()
            .toList();
    boolean bars = beside > 0 || !stacks.isEmpty();
    boolean any =
        series.stream().anyMatch(s -> s.kind() != Series.Kind.RULES && !s.marks().isEmpty());
    return new Chart(
        title, x.fitted(xs, false), y.fitted(ys, bars), false, any ? placed : List.of(), keys);
  }

  private static Mark bar(Mark mark, double base, int slot, long slots) {
    double width = BAR_WIDTH / slots;
    boolean bin = !Double.isNaN(mark.end());
    double from = bin ? mark.x() : mark.x() - BAR_WIDTH / 2 + slot * width;
    return mark.placed(from, bin ? mark.end() : from + width, mark.y(), base, base + mark.y());
  }

  private static Mark stacked(Mark mark, Map<Double, Double> stacks) {
    Mark bar = bar(mark, stacks.getOrDefault(mark.x(), 0.0), 0, 1);
    stacks.merge(mark.x(), Double.isNaN(mark.y()) ? 0 : mark.y(), Double::sum);
    return bar;
  }

  private static Mark cell(Mark mark) {
    return mark.placed(mark.x() - 0.5, mark.x() + 0.5, Double.NaN, mark.y() - 0.5, mark.y() + 0.5);
  }

  private static Mark onScales(Mark mark, Axis x, Axis y) {
    boolean valueLost = y.scale() == Axis.Scale.LOG && mark.tip().isEmpty();
    return (valueLost ? mark.withTip(Labels.number(mark.y())) : mark)
        .placed(
            x.place(mark.x()),
            x.place(mark.end()),
            y.place(mark.y()),
            y.place(mark.low()),
            y.place(mark.high()));
  }

  private static void note(DoubleSummaryStatistics places, double... values) {
    for (double value : values) {
      if (Double.isFinite(value)) {
        places.accept(value);
      }
    }
  }

  public Chart flip() {
    return new Chart(title, x, y, !flipped, series, legend);
  }

  @Override
  public Chart withLegend(List<Key> legend) {
    return new Chart(title, x, y, flipped, series, legend);
  }
}

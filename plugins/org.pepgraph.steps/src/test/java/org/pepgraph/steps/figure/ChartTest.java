package org.pepgraph.steps.figure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

/** The arithmetic that both renderers rely on. */
public class ChartTest {
  private static final Axis AB = Axis.categories("", List.of("A", "B"));

  private static Series series(Series.Kind kind, double... values) {
    List<Mark> marks =
        IntStream.range(0, values.length).mapToObj(i -> Mark.at(i, values[i])).toList();
    return new Series("s", kind, Colours.BLUE, Symbol.BOX, 1, true, marks);
  }

  private static Chart chart(Axis.Scale scale, Series... series) {
    return Chart.of("", AB, Axis.of("", scale), List.of(series));
  }

  @Test
  public void stackedBarsStartWhereTheEarlierOnesEnd() {
    Series.Kind kind = Series.Kind.STACKED_BARS;
    Chart chart = chart(Axis.Scale.PERCENT, series(kind, 0.25, 0.5), series(kind, 0.75, 0.5));
    Mark top = chart.series().get(1).marks().get(0);
    assertEquals(0.25, top.low(), 0);
    assertEquals(1, top.high(), 0);
    assertEquals(List.of("0%", "20%", "40%", "60%", "80%", "100%"), chart.y().ticks());
  }

  @Test
  public void groupedBarsStandSideBySideFromZero() {
    Chart chart = chart(Axis.Scale.WHOLE, series(Series.Kind.BARS, 2), series(Series.Kind.BARS, 1));
    assertEquals(0, chart.series().get(0).marks().get(0).end(), 1e-12);
    assertEquals(0, chart.series().get(1).marks().get(0).x(), 1e-12);
    assertEquals(List.of("0", "1", "2", "3"), chart.y().ticks());
  }

  @Test
  public void aLogAxisSpansHugeCountsAndIgnoresZero() {
    Chart chart = chart(Axis.Scale.LOG, series(Series.Kind.POINTS, 0, 10, 1e217));
    assertEquals(List.of("10⁰", "10⁵⁰", "10¹⁰⁰", "10¹⁵⁰", "10²⁰⁰", "10²⁵⁰"), chart.y().ticks());
  }

  @Test
  public void oneValueStillGivesARange() {
    Axis y = chart(Axis.Scale.LINEAR, series(Series.Kind.POINTS, -3)).y();
    assertTrue(y.min() < -3 && y.max() > -3);
  }

  @Test
  public void aLegendThatPanelsShareIsShownOnce() {
    Chart chart = chart(Axis.Scale.LINEAR, series(Series.Kind.LINE, 1, 2));
    Figure figure = Figure.grid("", "", 2, List.of(chart, chart));
    assertEquals(chart.legend(), figure.legend());
    assertEquals(List.of(), figure.panels().get(0).legend());
  }
}

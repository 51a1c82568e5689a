package org.pepgraph.steps.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.figure.Symbol;

/** Draws a chart: JFreeChart lays out the axes and the grid, and the marks go on top. */
final class ChartPainter {
  private static final double DOT = 8;

  private final Pen pen;
  private final Chart chart;
  private final Rectangle2D area;

  private ChartPainter(Pen pen, Chart chart, Rectangle2D area) {
    this.pen = pen;
    this.chart = chart;
    this.area = area;
  }

  static void paint(Pen pen, Chart chart, Rectangle2D cell) {
    Axis across = chart.flipped() ? chart.y() : chart.x();
    Axis down = chart.flipped() ? chart.x() : chart.y();
    XYPlot plot =
        new XYPlot(null, new Ticks(across), new Ticks(down), new XYLineAndShapeRenderer());
    plot.getRangeAxis().setInverted(down.scale() == Axis.Scale.CATEGORIES);
    plot.setInsets(new RectangleInsets(8, 4, 2, 18));
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(chart.flipped() && across.scale() != Axis.Scale.CATEGORIES);
    plot.setRangeGridlinesVisible(!chart.flipped() && down.scale() != Axis.Scale.CATEGORIES);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setDomainGridlinePaint(new Color(0xe8eaed));
    plot.setRangeGridlinePaint(new Color(0xe8eaed));
    PlotRenderingInfo layout = new PlotRenderingInfo(null);
    plot.draw(pen.graphics(), (Rectangle2D) cell.clone(), null, null, layout);
    chart.series().forEach(new ChartPainter(pen, chart, layout.getDataArea())::series);
  }

  /** An axis with the figure's own ticks. */
  private static final class Ticks extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient Axis axis;

    Ticks(Axis axis) {
      super(axis.label().isEmpty() ? null : axis.label());
      this.axis = axis;
      setRange(axis.min(), axis.max());
      setLabelFont(Pen.TEXT);
      setLabelPaint(Pen.INK);
      setTickLabelFont(Pen.SMALL);
      setTickLabelPaint(Pen.INK);
    }

    @Override
    public List<ValueTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      List<String> labels = axis.ticks();
      boolean named = axis.scale() == Axis.Scale.CATEGORIES;
      boolean across = RectangleEdge.isTopOrBottom(edge);
      double room = (across ? area.getWidth() : area.getHeight()) / labels.size();
      double widest = labels.stream().mapToDouble(l -> Pen.width(l, Pen.SMALL)).max().orElse(0);
      // Before the first layout the area still includes the other axis.
      boolean upright =
          across && named && (isVerticalTickLabels() || widest > Math.max(24, room - 8));
      setVerticalTickLabels(upright);
      int every = (int) Math.ceil((across && !upright ? spacing(labels) : 11) / room);
      TextAnchor anchor = across && !upright ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
      List<ValueTick> ticks = new ArrayList<>();
      for (int i = 0; i < labels.size(); i += Math.max(1, every)) {
        double at = named ? i : axis.min() + (axis.max() - axis.min()) * i / (labels.size() - 1);
        ticks.add(new NumberTick(at, labels.get(i), anchor, anchor, upright ? -Math.PI / 2 : 0));
      }
      return ticks;
    }

    /** How far apart level labels must be, so that no two neighbours touch. */
    private static double spacing(List<String> labels) {
      double pair = 0;
      for (int i = 1; i < labels.size(); i++) {
        pair = Math.max(pair, Pen.width(labels.get(i - 1) + labels.get(i), Pen.SMALL));
      }
      return pair / 2 + (labels.size() > 12 ? 10 : 0);
    }
  }

  /** What lies beyond an axis is drawn at its end. */
  private Point2D at(double x, double y) {
    double across = chart.flipped() ? fraction(chart.y(), y) : fraction(chart.x(), x);
    Axis vertical = chart.flipped() ? chart.x() : chart.y();
    double up = fraction(vertical, chart.flipped() ? x : y);
    double down = vertical.scale() == Axis.Scale.CATEGORIES ? up : 1 - up;
    return new Point2D.Double(
        area.getX() + across * area.getWidth(), area.getY() + down * area.getHeight());
  }

  private static double fraction(Axis axis, double value) {
    return Math.max(0, Math.min(1, (value - axis.min()) / (axis.max() - axis.min())));
  }

  private void series(Series series) {
    if (series.kind() == Series.Kind.LINE) {
      line(series);
    }
    for (Mark mark : series.marks()) {
      String hex = mark.colour().isEmpty() ? series.colour() : mark.colour();
      Color colour = Pen.colour(hex, mark.opacity());
      Shape drawn =
          switch (series.kind()) {
            case BARS, STACKED_BARS, CELLS -> box(mark, hex, colour);
            case LINE -> dot(series, mark, colour);
            case POINTS -> point(series, mark, colour);
            case SEGMENTS -> segment(series, mark, colour);
            case RULES -> rule(mark, colour);
          };
      String tip = mark.tip().isEmpty() ? Labels.number(mark.y()) : mark.tip();
      pen.tip(drawn, series.name() + "\n" + tip);
    }
  }

  private Shape box(Mark mark, String hex, Color colour) {
    Rectangle2D box = new Rectangle2D.Double();
    if (!Double.isNaN(mark.high())) {
      box.setFrameFromDiagonal(at(mark.x(), mark.low()), at(mark.end(), mark.high()));
      pen.fill(box, colour);
      if (box.getHeight() >= 12 && box.getWidth() >= Pen.width(mark.label(), Pen.SMALL) + 4) {
        pen.text(mark.label(), Pen.SMALL, Pen.inkOn(hex), box.getCenterX(), box.getCenterY(), 0.5);
      }
    }
    return box;
  }

  private void line(Series series) {
    Path2D line = new Path2D.Double();
    Path2D band = new Path2D.Double();
    Mark last = Mark.at(Double.NaN, Double.NaN);
    for (Mark mark : series.marks()) {
      if (!Double.isNaN(mark.y())) {
        Point2D point = at(mark.x(), mark.y());
        line.append(new Line2D.Double(point, point), !Double.isNaN(last.y()));
      }
      if (hasInterval(last) && hasInterval(mark)) {
        band.append(new Line2D.Double(at(last.x(), last.low()), at(last.x(), last.high())), false);
        band.append(new Line2D.Double(at(mark.x(), mark.high()), at(mark.x(), mark.low())), true);
        band.closePath();
      }
      last = mark;
    }
    pen.fill(band, Pen.colour(series.colour(), 0.2));
    pen.stroke(line, Pen.colour(series.colour(), last.opacity()), series.weight());
  }

  private static boolean hasInterval(Mark mark) {
    return !Double.isNaN(mark.low()) && !Double.isNaN(mark.high());
  }

  private Shape point(Series series, Mark mark, Color colour) {
    if (hasInterval(mark)) {
      Line2D whisker = new Line2D.Double(at(mark.x(), mark.low()), at(mark.x(), mark.high()));
      pen.stroke(whisker, colour, series.weight());
      double upwards = chart.flipped() ? 0 : -Math.PI / 2;
      if (mark.low() < chart.y().min()) {
        pen.arrow(whisker.getX1(), whisker.getY1(), upwards + Math.PI, colour);
      }
      if (mark.high() > chart.y().max()) {
        pen.arrow(whisker.getX2(), whisker.getY2(), upwards, colour);
      }
      pen.tip(new BasicStroke(6).createStrokedShape(whisker), series.name() + "\n" + mark.tip());
    }
    return dot(series, mark, colour);
  }

  private Shape dot(Series series, Mark mark, Color colour) {
    if (Double.isNaN(mark.y())) {
      return new Rectangle2D.Double();
    }
    Point2D at = at(mark.x(), mark.y());
    pen.fill(Pen.shape(series.symbol(), at.getX(), at.getY(), DOT, DOT), colour);
    pen.text(mark.label(), Pen.SMALL, Pen.INK, at.getX(), at.getY() - 12, 0.5);
    return Pen.shape(Symbol.CIRCLE, at.getX(), at.getY(), DOT + 2, DOT + 2);
  }

  private Shape segment(Series series, Mark mark, Color colour) {
    if (Double.isNaN(mark.y())) {
      return new Rectangle2D.Double();
    }
    Line2D line = new Line2D.Double(at(mark.x(), mark.y()), at(mark.end(), mark.y()));
    pen.stroke(line, colour, series.weight());
    double middle = line.getBounds2D().getCenterX();
    pen.text(mark.label(), Pen.SMALL, Pen.INK, middle, line.getY1() - 12, 0.5);
    return pen.graphics().getStroke().createStrokedShape(line);
  }

  private Shape rule(Mark mark, Color colour) {
    Line2D line =
        Double.isNaN(mark.y())
            ? new Line2D.Double(at(mark.x(), chart.y().min()), at(mark.x(), chart.y().max()))
            : new Line2D.Double(at(chart.x().min(), mark.y()), at(chart.x().max(), mark.y()));
    float[] dashes = {4, 3};
    pen.fill(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0)
            .createStrokedShape(line),
        colour);
    return line;
  }
}

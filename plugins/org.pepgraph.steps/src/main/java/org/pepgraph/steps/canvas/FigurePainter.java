package org.pepgraph.steps.canvas;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Key;
import org.pepgraph.steps.figure.Notice;
import org.pepgraph.steps.figure.Panel;
import org.pepgraph.steps.figure.Symbol;

/** Draws a figure: its title, its panels in their grid, and the legends. It needs no display. */
public final class FigurePainter {
  private static final int MARGIN = 12;
  private static final int TITLE = 30;
  private static final int LINE = 20;

  /** Twice the screen's resolution, for slides and print, while the image stays this small. */
  private static final double MAX_PIXELS = 16e6;

  private final Figure figure;
  private final double cellWidth;
  private final int headHeight;
  private final int rowHeight;
  private final Map<Drawing, double[]> positions = new HashMap<>();

  FigurePainter(Figure figure) {
    this.figure = figure;
    cellWidth = (figure.width() - 2.0 * MARGIN) / figure.columns();
    int head = 0;
    int legend = 0;
    for (Panel panel : figure.panels()) {
      head = Math.max(head, (panel.title().isEmpty() ? 0 : 1) + (note(panel).isEmpty() ? 0 : 1));
      legend = Math.max(legend, lines(panel.legend(), cellWidth).size());
    }
    headHeight = head * LINE;
    rowHeight = headHeight + figure.panelHeight() + legend * LINE + MARGIN;
  }

  public static byte[] png(Figure figure) {
    FigurePainter painter = new FigurePainter(figure);
    double scale = Math.min(2, Math.sqrt(MAX_PIXELS / figure.width() / painter.height()));
    BufferedImage image =
        new BufferedImage(
            (int) (scale * figure.width()),
            (int) (scale * painter.height()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    painter.paint(graphics);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  int height() {
    return legendTop() + lines(figure.legend(), figure.width()).size() * LINE + MARGIN / 2;
  }

  private int legendTop() {
    int rows = (figure.panels().size() + figure.columns() - 1) / figure.columns();
    return MARGIN + TITLE + rows * rowHeight;
  }

  private static String note(Panel panel) {
    return panel instanceof Drawing drawing ? drawing.note() : "";
  }

  /** Draws from the origin, and returns where the tooltips lie. */
  List<Pen.Tip> paint(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    Pen pen = new Pen(graphics, new ArrayList<>());
    pen.fill(new Rectangle2D.Double(0, 0, figure.width(), height()), Color.WHITE);
    pen.text(figure.title(), Pen.TITLE, Pen.INK, MARGIN, MARGIN + 10, 0);
    for (int i = 0; i < figure.panels().size(); i++) {
      int row = i / figure.columns();
      double left = MARGIN + (i % figure.columns()) * cellWidth;
      panel(pen, figure.panels().get(i), left, MARGIN + TITLE + row * rowHeight);
    }
    legend(pen, figure.legend(), 0, legendTop(), figure.width());
    return pen.tips();
  }

  private void panel(Pen pen, Panel panel, double left, int top) {
    Rectangle2D cell =
        new Rectangle2D.Double(left, top + headHeight, cellWidth, figure.panelHeight());
    Color faint = Color.decode(Colours.DARK_GREY);
    pen.text(panel.title(), Pen.HEADING, Pen.INK, cell.getCenterX(), top + 10, 0.5);
    pen.text(note(panel), Pen.TEXT, faint, cell.getCenterX(), top + headHeight - 12, 0.5);
    if (panel instanceof Drawing drawing) {
      DrawingPainter.paint(
          pen, drawing, positions.computeIfAbsent(drawing, TwoRows::positions), cell);
    } else if (panel instanceof Chart chart && !chart.series().isEmpty()) {
      ChartPainter.paint(pen, chart, cell);
    } else {
      String text = panel instanceof Notice notice ? notice.text() : "There is no data to show.";
      List<String> lines = text.lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        double y = cell.getCenterY() + 16 * i - 8 * (lines.size() - 1);
        pen.text(lines.get(i), Pen.TEXT, faint, cell.getCenterX(), y, 0.5);
      }
    }
    legend(pen, panel.legend(), left, cell.getMaxY(), cellWidth);
  }

  private static void legend(Pen pen, List<Key> keys, double left, double top, double width) {
    double y = top + LINE / 2.0;
    for (List<Key> line : lines(keys, width)) {
      double x = left + (width - line.stream().mapToDouble(FigurePainter::width).sum() + 16) / 2;
      for (Key key : line) {
        if (key.symbol() != Symbol.NONE) {
          pen.symbol(Pen.shape(key.symbol(), x + 7, y, 14, 12), key.colour(), key.outline());
        }
        pen.text(key.label(), Pen.TEXT, Pen.INK, x + indent(key), y, 0);
        x += width(key);
      }
      y += LINE;
    }
  }

  private static List<List<Key>> lines(List<Key> keys, double width) {
    List<List<Key>> lines = new ArrayList<>();
    double used = 0;
    for (Key key : keys) {
      if (lines.isEmpty() || used + width(key) > width || key.symbol() == Symbol.NONE) {
        lines.add(new ArrayList<>());
        used = 0;
      }
      lines.get(lines.size() - 1).add(key);
      used += width(key);
    }
    return lines;
  }

  private static double indent(Key key) {
    return key.symbol() == Symbol.NONE ? 0 : 20;
  }

  private static double width(Key key) {
    return indent(key) + Pen.width(key.label(), Pen.TEXT) + 16;
  }
}

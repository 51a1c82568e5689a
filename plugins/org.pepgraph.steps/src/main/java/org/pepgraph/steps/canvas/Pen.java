package org.pepgraph.steps.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Symbol;

/** Draws text and symbols, and notes where the tooltips lie. */
record Pen(Graphics2D graphics, List<Tip> tips) {
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 12);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Color INK = Color.decode(Colours.BLACK);

  private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

  record Tip(Shape area, String text) {}

  static double width(String text, Font font) {
    return font.getStringBounds(text, MEASURE).getWidth();
  }

  static Color colour(String hex, double opacity) {
    int alpha = Double.isNaN(opacity) ? 255 : (int) (255 * Math.max(0, Math.min(1, opacity)));
    return new Color(alpha << 24 | Integer.decode(hex), true);
  }

  /** The colour of text that can be read on a background. */
  static Color inkOn(String hex) {
    Color c = Color.decode(hex);
    return 0.3 * c.getRed() + 0.59 * c.getGreen() + 0.11 * c.getBlue() > 140 ? INK : Color.WHITE;
  }

  /** Text with its middle at y, and at x its start (anchor 0), middle (0.5) or end (1). */
  void text(String text, Font font, Color colour, double x, double y, double anchor) {
    graphics.setFont(font);
    graphics.setColor(colour);
    graphics.drawString(
        text, (float) (x - anchor * width(text, font)), (float) (y + 0.36 * font.getSize()));
  }

  /** Text that reads upwards. */
  void upright(String text, double x, double y, double anchor) {
    AffineTransform before = graphics.getTransform();
    graphics.rotate(-Math.PI / 2, x, y);
    text(text, SMALL, INK, x, y, anchor);
    graphics.setTransform(before);
  }

  void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  void stroke(Shape shape, Color colour, double weight) {
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke((float) weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  /** A filled shape with a thin dark edge, or with a thick one in the colour of its outline. */
  void symbol(Shape shape, String colour, String outline) {
    fill(shape, Color.decode(colour));
    boolean plain = outline.isEmpty();
    String edge = plain ? Colours.blend(colour, Colours.BLACK, 0.45) : outline;
    stroke(shape, Color.decode(edge), plain ? 0.8 : 3);
  }

  /** An arrowhead with its tip at x and y. */
  void arrow(double x, double y, double angle, Color colour) {
    AffineTransform turn = AffineTransform.getRotateInstance(angle, x, y);
    fill(turn.createTransformedShape(polygon(x, y, x - 8, y - 4, x - 8, y + 4)), colour);
  }

  void tip(Shape area, String text) {
    if (!text.isBlank()) {
      tips.add(new Tip(area, text.strip()));
    }
  }

  static Shape shape(Symbol symbol, double x, double y, double width, double height) {
    double r = height / 2;
    return switch (symbol) {
      case CIRCLE -> new Ellipse2D.Double(x - r, y - r, height, height);
      case DIAMOND -> polygon(x - 1.1 * r, y, x, y - 1.1 * r, x + 1.1 * r, y, x, y + 1.1 * r);
      case SQUARE -> new Rectangle2D.Double(x - 0.85 * r, y - 0.85 * r, 1.7 * r, 1.7 * r);
      case TRIANGLE -> polygon(x - r, y + r, x, y - r, x + r, y + r);
      case BOX -> new RoundRectangle2D.Double(x - width / 2, y - r, width, height, 4, 4);
      case LINE -> new Rectangle2D.Double(x - width / 2, y - 1, width, 2);
      case NONE -> new Line2D.Double(x, y, x, y);
    };
  }

  private static Shape polygon(double... xy) {
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    path.closePath();
    return path;
  }
}

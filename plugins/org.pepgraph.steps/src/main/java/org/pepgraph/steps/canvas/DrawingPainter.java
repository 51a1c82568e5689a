package org.pepgraph.steps.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.pepgraph.steps.figure.Drawing;

/** Draws nodes and links. */
final class DrawingPainter {
  private DrawingPainter() {}

  static void paint(Pen pen, Drawing drawing, double[] positions, Rectangle2D cell) {
    double size = drawing.nodeSize();
    double top = margin(drawing, Drawing.Side.ABOVE, Drawing.Side.RISING);
    double bottom = margin(drawing, Drawing.Side.BELOW, Drawing.Side.HANGING);
    List<Shape> shapes = new ArrayList<>();
    for (Drawing.Node node : drawing.nodes()) {
      double x = cell.getX() + size + positions[shapes.size()] * (cell.getWidth() - 2 * size);
      double y = cell.getY() + top + node.y() * (cell.getHeight() - top - bottom);
      double inside = node.side() == Drawing.Side.INSIDE ? Pen.width(node.label(), Pen.SMALL) : 0;
      shapes.add(Pen.shape(node.symbol(), x, y, Math.max(size, inside + 10), size));
    }
    for (Drawing.Link link : drawing.links()) {
      link(pen, link, shapes.get(link.from()).getBounds2D(), shapes.get(link.to()).getBounds2D());
    }
    for (int i = 0; i < shapes.size(); i++) {
      node(pen, drawing.nodes().get(i), shapes.get(i), size / 2 + 5);
    }
  }

  private static double margin(Drawing drawing, Drawing.Side level, Drawing.Side upright) {
    double labels = 0;
    for (Drawing.Node node : drawing.nodes()) {
      if (node.side() == upright) {
        labels = Math.max(labels, Pen.width(node.label(), Pen.SMALL));
      } else if (node.side() == level && !node.label().isEmpty()) {
        labels = Math.max(labels, 14);
      }
    }
    return labels + drawing.nodeSize() / 2 + 10;
  }

  private static void node(Pen pen, Drawing.Node node, Shape shape, double gap) {
    pen.symbol(shape, node.colour(), node.outline());
    pen.tip(shape, node.tip());
    double x = shape.getBounds2D().getCenterX();
    double y = shape.getBounds2D().getCenterY();
    switch (node.side()) {
      case INSIDE -> pen.text(node.label(), Pen.SMALL, Pen.inkOn(node.colour()), x, y, 0.5);
      case ABOVE -> pen.text(node.label(), Pen.SMALL, Pen.INK, x, y - gap - 6, 0.5);
      case BELOW -> pen.text(node.label(), Pen.SMALL, Pen.INK, x, y + gap + 6, 0.5);
      case RISING -> pen.upright(node.label(), x, y - gap, 0);
      case HANGING -> pen.upright(node.label(), x, y + gap, 1);
    }
  }

  private static void link(Pen pen, Drawing.Link link, Rectangle2D from, Rectangle2D to) {
    double dx = to.getCenterX() - from.getCenterX();
    double dy = to.getCenterY() - from.getCenterY();
    double bend = link.bend() / Math.max(1, Math.hypot(dx, dy));
    double middleX = from.getCenterX() + dx / 2 + dy * bend;
    double middleY = from.getCenterY() + dy / 2 - dx * bend;
    Point2D control = new Point2D.Double(middleX + dy * bend, middleY - dx * bend);
    Point2D end = new Point2D.Double(to.getCenterX(), to.getCenterY());
    Color colour = Color.decode(link.colour());
    if (link.arrow()) {
      double angle = Math.atan2(end.getY() - control.getY(), end.getX() - control.getX());
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double edge = Math.min(to.getWidth() / Math.abs(cos), to.getHeight() / Math.abs(sin)) / 2;
      end.setLocation(end.getX() - edge * cos, end.getY() - edge * sin);
      pen.arrow(end.getX(), end.getY(), angle, colour);
    }
    QuadCurve2D curve = new QuadCurve2D.Double();
    curve.setCurve(new Point2D.Double(from.getCenterX(), from.getCenterY()), control, end);
    pen.stroke(curve, colour, 1.1);
    pen.text(link.label(), Pen.SMALL, Pen.INK, middleX, middleY - 8, 0.5);
  }
}

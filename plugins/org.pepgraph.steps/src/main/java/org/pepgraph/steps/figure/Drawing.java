package org.pepgraph.steps.figure;

import java.util.List;

/**
 * Nodes at given positions, and links between them.
 *
 * @param note a line beneath the title
 * @param nodeSize in pixels
 */
public record Drawing(
    String title,
    String note,
    double nodeSize,
    List<Node> nodes,
    List<Link> links,
    List<Key> legend)
    implements Panel {

  /** Where a node's label stands. */
  public enum Side {
    INSIDE,
    ABOVE,
    BELOW,
    /** Above and turned upright, for a crowded row. */
    RISING,
    /** Below and turned upright. */
    HANGING
  }

  /**
   * A node. Its x and y run from 0 to 1 from the top left, over the room that the labels leave. In
   * a bipartite drawing every x may be NaN. The nodes then stand in two rows, first those at y = 0
   * and then those at y = 1, and the renderer orders them for few crossings. Each link must then
   * run from the first row to the second.
   *
   * @param outline the colour of a thick border that marks it, or empty
   */
  public record Node(
      double x,
      double y,
      Symbol symbol,
      String colour,
      String outline,
      String label,
      Side side,
      String tip) {

    public static Node at(double x, double y, Symbol symbol, String colour) {
      return new Node(x, y, symbol, colour, "", "", Side.INSIDE, "");
    }

    public Node labelled(String label, Side side) {
      return new Node(x, y, symbol, colour, outline, label, side, tip);
    }

    public Node outlined(String outline) {
      return new Node(x, y, symbol, colour, outline, label, side, tip);
    }

    public Node withTip(String tip) {
      return new Node(x, y, symbol, colour, outline, label, side, tip);
    }
  }

  /**
   * A link between two nodes, given by their indices.
   *
   * @param bend how many pixels its middle lies to the left of the straight way
   */
  public record Link(int from, int to, String colour, boolean arrow, double bend, String label) {
    public static Link between(int from, int to) {
      return new Link(from, to, Colours.GREY, false, 0, "");
    }

    public static Link arrow(int from, int to, String colour, double bend, String label) {
      return new Link(from, to, colour, true, bend, label);
    }
  }

  @Override
  public Drawing withLegend(List<Key> legend) {
    return new Drawing(title, note, nodeSize, nodes, links, legend);
  }
}

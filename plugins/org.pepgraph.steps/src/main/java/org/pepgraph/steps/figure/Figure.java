package org.pepgraph.steps.figure;

import java.util.List;

/**
 * Panels in a grid. Sizes are in CSS pixels.
 *
 * @param caption stands beneath the figure in views and the report, and is not part of the image
 * @param panelHeight without the panel's title and legend
 * @param legend what holds for all panels
 */
public record Figure(
    String title,
    String caption,
    int columns,
    int width,
    int panelHeight,
    List<Panel> panels,
    List<Key> legend)
    implements Block {

  public static final int WIDTH = 960;

  public static Figure of(String title, String caption, Panel panel) {
    return grid(title, caption, 1, List.of(panel));
  }

  /** Panels row by row. A legend that they have in common is shown once. */
  public static Figure grid(
      String title, String caption, int columns, List<? extends Panel> panels) {
    if (panels.isEmpty()) {
      return empty(title, "There is no data to show.");
    }
    List<List<Key>> legends =
        panels.stream().map(Panel::legend).filter(keys -> !keys.isEmpty()).distinct().toList();
    boolean common = legends.size() == 1;
    return new Figure(
        title,
        caption,
        columns,
        WIDTH,
        columns == 1 ? 340 : 260,
        panels.stream().map(panel -> common ? panel.withLegend(List.of()) : panel).toList(),
        common ? legends.get(0) : List.of());
  }

  /** A figure that says why there is nothing to see. */
  public static Figure empty(String title, String reason) {
    return new Figure(title, "", 1, WIDTH, 80, List.of(new Notice("", reason)), List.of());
  }

  public Figure sized(int width, int panelHeight) {
    return new Figure(title, caption, columns, width, panelHeight, panels, legend);
  }
}

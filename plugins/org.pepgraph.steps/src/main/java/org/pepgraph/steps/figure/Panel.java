package org.pepgraph.steps.figure;

import java.util.List;

/** A cell in the grid of a figure. */
public sealed interface Panel permits Chart, Drawing, Notice {
  /** Empty if the figure's title says all. */
  String title();

  List<Key> legend();

  Panel withLegend(List<Key> legend);
}

package org.pepgraph.steps.figure;

import java.util.List;

/** A sentence in the place of a panel that has nothing to show. */
public record Notice(String title, String text) implements Panel {
  @Override
  public List<Key> legend() {
    return List.of();
  }

  @Override
  public Notice withLegend(List<Key> legend) {
    return this;
  }
}

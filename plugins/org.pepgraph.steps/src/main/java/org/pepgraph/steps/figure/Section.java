package org.pepgraph.steps.figure;

import java.util.List;

/** A chapter of the report, or a tab of a view. */
public record Section(String title, List<Block> blocks) {
  public static Section of(String title, Block... blocks) {
    return new Section(title, List.of(blocks));
  }
}

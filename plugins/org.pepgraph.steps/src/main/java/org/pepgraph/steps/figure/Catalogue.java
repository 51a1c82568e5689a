package org.pepgraph.steps.figure;

import java.util.List;

/**
 * Figures of which one entry is shown at a time. The user searches it and steps through it.
 *
 * @param subject what an entry stands for, such as "Protein group"
 */
public record Catalogue(String subject, List<Entry> entries) implements Block {
  /**
   * The figures of one subject.
   *
   * @param keywords what a search finds it by, besides its name
   * @param listings shown beneath the figures
   */
  public record Entry(
      String name, List<String> keywords, List<Figure> figures, List<Listing> listings) {
    public Entry(String name, List<String> keywords, List<Figure> figures) {
      this(name, keywords, figures, List.of());
    }
  }
}

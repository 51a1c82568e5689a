package org.pepgraph.steps.canvas;

import java.util.List;
import java.util.function.Supplier;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;

/** What a {@link Browser} steps through. Pages are drawn only when they are shown. */
interface Pages {
  /** What a page stands for. */
  String subject();

  /** The pages that a search finds, best first; all of them for an empty search. */
  List<Page> find(String query);

  /** One find. */
  record Page(String name, Supplier<List<Figure>> figures) {
    @Override
    public String toString() {
      return Labels.shortened(name, 60);
    }
  }
}

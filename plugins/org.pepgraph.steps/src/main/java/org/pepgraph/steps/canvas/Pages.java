package org.pepgraph.steps.canvas;

import java.util.List;
import java.util.function.Supplier;
import org.pepgraph.steps.figure.Block;
import org.pepgraph.steps.figure.Labels;

/** What a {@link Browser} steps through. Pages are drawn only when they are shown. */
interface Pages {
  /** The datasets among which the user chooses, if there is such a choice. */
  default List<String> scopes() {
    return List.of();
  }

  /** What the search holds at first. */
  default String query() {
    return "";
  }

  /** The pages that a search finds, best first; all of them for an empty search. */
  List<Page> find(int scope, String query);

  /** One find. */
  record Page(String name, Supplier<List<? extends Block>> blocks) {
    @Override
    public String toString() {
      return Labels.shortened(name, 60);
    }
  }
}

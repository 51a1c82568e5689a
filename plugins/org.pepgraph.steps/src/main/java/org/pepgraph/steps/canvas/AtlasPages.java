package org.pepgraph.steps.canvas;

import java.util.List;
import org.pepgraph.steps.figure.Atlas;
import org.pepgraph.steps.plots.ambiguity.AtlasReader;

/** A page per component or, in a search, per protein node that is found. */
record AtlasPages(Atlas atlas) implements Pages {
  @Override
  public List<String> scopes() {
    return atlas.datasets().stream().map(Atlas.Graphs::name).toList();
  }

  @Override
  public String query() {
    return atlas.query();
  }

  @Override
  public List<Page> find(int scope, String query) {
    if (atlas.datasets().isEmpty()) {
      return List.of();
    }
    AtlasReader reader = new AtlasReader(atlas, scope);
    return reader.find(query).stream()
        .map(find -> new Page(reader.name(find), () -> List.of(reader.figure(find))))
        .toList();
  }
}

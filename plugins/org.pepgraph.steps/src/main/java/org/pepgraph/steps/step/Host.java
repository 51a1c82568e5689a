package org.pepgraph.steps.step;

import java.nio.file.Path;
import java.util.Map;
import org.pepgraph.core.input.Source;
import org.pepgraph.steps.table.Table;

/** What a step needs from the program that runs it. */
public interface Host {
  /** The file at a location as the user typed it: a path or, in KNIME, a URL. */
  Source source(String location);

  /** The place of a file to write, given in the same way. */
  default Path target(String location) {
    return Path.of(location);
  }

  /** The table as it reaches a step. A node in between would pass on a copy of its rows. */
  default Table handOver(Table table) {
    return table;
  }

  /** What made the step's inputs and with which settings, by name, as far as the host knows. */
  default Map<String, String> provenance() {
    return Map.of();
  }
}

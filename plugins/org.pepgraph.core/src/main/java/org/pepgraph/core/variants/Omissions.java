package org.pepgraph.core.variants;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;

/** Counts, by kind, what was left out or is doubtful, for one warning each at the end of a file. */
final class Omissions {
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  void add(String kind, String example) {
    tallies.computeIfAbsent(kind, key -> new Tally()).add(example);
  }

  void warn(Source source, Monitor monitor) {
    tallies.forEach((kind, tally) -> tally.warn(monitor, source.name() + ": " + kind));
  }
}

package org.pepgraph.core.monitor;

import java.util.LinkedHashMap;
import java.util.Map;

/** A {@link Tally} for each kind of thing that was left out or is doubtful. */
public final class Tallies {
  private final Map<String, Tally> byKind = new LinkedHashMap<>();

  public void add(String kind, String example) {
    byKind.computeIfAbsent(kind, absent -> new Tally()).add(example);
  }

  /** Warns once of each kind, in the order in which they first occurred. */
  public void warn(Monitor monitor, String prefix) {
    byKind.forEach((kind, tally) -> tally.warn(monitor, prefix + kind));
  }
}

package org.pepgraph.core.reading;

import java.util.List;
import java.util.stream.Stream;
import org.pepgraph.core.input.NaturalOrder;

/**
 * A run or plex with a channel or label. What the file does not tell is empty.
 *
 * @param plex the run, or the set of fractions, in which the sample is one channel
 * @param runs the runs that were added up
 * @param column in a wide table, the name of the sample's column
 */
public record Sample(
    String name, String condition, String plex, String channel, List<String> runs, String column) {

  /** The sample of a name alone. */
  static Sample named(String name) {
    return new Sample(name, "", "", "", List.of(), "");
  }

  /** This sample, seen again elsewhere. What the two disagree on is not known. */
  Sample and(Sample other) {
    return new Sample(
        name,
        agreed(condition, other.condition),
        agreed(plex, other.plex),
        agreed(channel, other.channel),
        Stream.concat(runs.stream(), other.runs.stream())
            .distinct()
            .sorted(NaturalOrder::compare)
            .toList(),
        agreed(column, other.column));
  }

  private static String agreed(String one, String other) {
    return one.equals(other) ? one : "";
  }
}

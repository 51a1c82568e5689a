package org.pepgraph.core.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.formats.PlainTables;
import org.pepgraph.core.formats.Quantity;
import org.pepgraph.core.formats.Role;

/**
 * Names the samples of a table, from its intensity columns and the runs and channels of its rows.
 */
final class RowSamples {
  private final Recognition table;
  private final QuantityChoice choice;
  private final boolean namedChannels;
  private final Map<String, Sample> described;
  private final FileReading reading;
  private final Map<Runs.Origin, int[]> known = new HashMap<>();

  /**
   * Starts without samples.
   *
   * @param described better names for a wide table's samples, where the file has them elsewhere
   */
  RowSamples(
      Recognition table,
      QuantityChoice choice,
      boolean namedChannels,
      Map<String, Sample> described,
      FileReading reading) {
    this.table = table;
    this.choice = choice;
    this.namedChannels = namedChannels;
    this.described = described;
    this.reading = reading;
  }

  /** The numbers of the samples that a row's values belong to. */
  int[] of(Runs.Origin origin, int values) {
    int[] samples = known.get(origin);
    if (samples == null || samples.length != values) {
      samples = new int[values];
      for (int i = 0; i < values; i++) {
        String group = origin.name().isEmpty() ? choice.columns().get(0).name() : origin.name();
        samples[i] = reading.sample(sample(origin, i), labelled(origin.channel(), group), i);
      }
      known.put(origin, samples);
    }
    return samples;
  }

  /** A channel stands before its run, so that the run's replicate mark stays at the end. */
  private Sample sample(Runs.Origin origin, int index) {
    boolean listed = choice.quantity().has(Quantity.Feature.LISTED);
    QuantityChoice.Column column = choice.columns().get(listed ? 0 : index);
    String label = origin.channel();
    if (origin.name().isEmpty()) {
      String whole = table.header().name(column.position());
      Sample plain =
          label.isEmpty()
              ? new Sample(
                  column.name(),
                  column.condition(),
                  column.plex(),
                  column.channel(),
                  List.of(),
                  whole)
              : new Sample(labelled(label, column.name()), "", column.name(), label, List.of(), "");
      return described.getOrDefault(plain.name(), plain);
    }
    String reporter = listed ? "tmt_" + (index + 1) : choice.multiplexed() ? column.name() : "";
    String channel =
        label.isEmpty() || reporter.isEmpty() ? reporter + label : labelled(reporter, label);
    String condition = namedChannels ? Design.conditionFromName(reporter) : origin.condition();
    boolean ofChannel = namedChannels || table.header().has("Mixture");
    return new Sample(
        labelled(channel, origin.name()),
        condition.isEmpty() || ofChannel ? condition : labelled(channel, condition),
        channel.isEmpty() ? "" : origin.name(),
        channel,
        List.of(origin.run()),
        "");
  }

  private static String labelled(String channel, String name) {
    return channel.isEmpty() ? name : channel + "_" + name;
  }

  /** Whether any sample is a channel. */
  boolean areLabelled() {
    return table.format() == PlainTables.PEPGRAPH
        || (choice.multiplexed() && table.has(Role.RUN))
        || choice.columns().stream().anyMatch(column -> !column.channel().isEmpty())
        || known.keySet().stream().anyMatch(origin -> !origin.channel().isEmpty());
  }

  void end(boolean joinsFractions) {
    boolean listed = choice.quantity().has(Quantity.Feature.LISTED);
    if (known.isEmpty() && !table.has(Role.RUN) && !listed) {
      // A wide table has its samples even without rows.
      of(new Runs.Origin("", "", "", ""), choice.columns().size());
    }
    Set<Boolean> labels = new HashSet<>();
    known.keySet().forEach(origin -> labels.add(origin.channel().isEmpty()));
    if (labels.size() > 1) {
      reading.remark(
          "some rows have a channel and some have none. The latter are samples of their own.");
    }
    long plexes =
        known.entrySet().stream()
            .filter(e -> e.getValue().length > 1)
            .map(e -> e.getKey().name())
            .distinct()
            .count();
    ReadingRules rules = reading.rules();
    boolean automatic =
        rules.columns().run().isEmpty()
            && rules.columns().runPattern().isEmpty()
            && rules.intensities().joinFractions();
    if (plexes > 1
        && automatic
        && !joinsFractions
        && !table.has(Role.FRACTION)
        && choice.columns().size() > 3) {
      reading.remark(
          "each of its "
              + plexes
              + " runs is taken as a plex of its own. If they are fractions, join"
              + " them by 'Run pattern' (--run-pattern) or by a design with fractions.");
    }
  }
}

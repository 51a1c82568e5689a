package org.pepgraph.steps.inputs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.table.Column;

/** The plex of each sample, which a table with a column per sample no longer shows. */
public final class PlexInput {
  public static final Input PORT =
      Input.optionalTable(
          "Samples",
          "That table of the Peptide Table Reader. It tells the plexes of multiplexed runs, unless the design has a column plex.");

  /** How the reader names a channel of one of several plexes. */
  private static final Pattern CHANNEL_OF_PLEX =
      Pattern.compile("(?i)(?:tmt|itraq)?(?:\\d{1,2}|1[1-3]\\d[NC]?D?)_(.+)");

  private PlexInput() {}

  /** By sample; empty if the port is not connected. */
  static Map<String, String> read(Execution execution) {
    Map<String, String> plexes = new HashMap<>();
    execution
        .optionalTable(PORT)
        .ifPresent(
            table -> {
              NamedColumns columns = new NamedColumns(table, PORT);
              int sample = columns.required(Column.text("sample", ""));
              int plex = columns.required(Column.text(Factor.PLEX.toString(), ""));
              table.scan(
                  execution.monitor().part(0, 0),
                  row -> plexes.put(row.text(sample), row.text(plex)));
            });
    return plexes;
  }

  /** Warns if nothing has told the plexes, although the samples' names look like channels. */
  public static void warnIfUntold(Execution execution, Design design) {
    List<Matcher> names = design.samples().stream().map(CHANNEL_OF_PLEX::matcher).toList();
    if (execution.optionalTable(PORT).isPresent()
        || design.factors().containsKey(Factor.PLEX)
        || !names.stream().allMatch(Matcher::matches)) {
      return;
    }
    long plexes = names.stream().map(name -> name.group(1)).distinct().count();
    if (plexes > 1 && plexes < names.size()) {
      execution
          .monitor()
          .warn(
              "The samples are named like channels of "
                  + plexes
                  + " plexes. If they are, connect the reader's Samples port, or the ratios will hold the differences between plexes.");
    }
  }
}

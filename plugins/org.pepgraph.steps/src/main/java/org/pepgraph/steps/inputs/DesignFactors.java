package org.pepgraph.steps.inputs;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.steps.table.Row;

/** The columns of a design table that group samples besides their condition. */
final class DesignFactors {
  private static final Map<Factor, String> NAMES =
      Map.of(
          Factor.BATCH,
              "batch|block|comment[batch]|characteristics[batch]|comment[sample preparation batch]",
          Factor.PLEX, "plex|tmt plex|tmt set",
          Factor.PAIR, "pair|subject|patient|donor|individual|animal|characteristics[individual]",
          Factor.REPLICATE, "biological replicate|bioreplicate|biorep|source name|replicate");

  private static final String TECHNICAL =
      "comment[technical replicate]|technical replicate|techreplicate|techrep";

  /** What Pepgraph's own tables of samples tell besides the design. */
  private static final String DESCRIPTIVE = "condition_from,channel,runs,shift";

  private static final Pattern NO_LEVEL = Pattern.compile("(?i)not available|not applicable|n/?a");

  private final Header header;
  private final Map<Factor, Integer> columns = new EnumMap<>(Factor.class);
  private final List<Set<String>> cells;

  /** No factor is read from the {@code taken} columns. */
  DesignFactors(Header header, Set<Integer> taken) {
    this.header = header;
    NAMES.forEach(
        (factor, names) ->
            Arrays.stream(header.all(names.replace('|', ',')))
                .filter(column -> !taken.contains(column))
                .findFirst()
                .ifPresent(column -> columns.put(factor, column)));
    cells = header.names().stream().<Set<String>>map(name -> new HashSet<>()).toList();
  }

  Map<Factor, String> read(Row row) {
    for (int column = 0; column < cells.size(); column++) {
      cells.get(column).add(row.text(column));
    }
    Map<Factor, String> levels = new EnumMap<>(Factor.class);
    columns.forEach(
        (factor, column) ->
            levels.put(
                factor,
                NO_LEVEL.matcher(row.text(column)).matches()
                    ? ""
                    : DesignRows.normal(row.text(column))));
    return levels;
  }

  /** Warns of the columns that differ between the rows that were read, and have no effect. */
  void warnOfUnused(Set<Integer> used, Monitor monitor) {
    Set<Integer> known = new HashSet<>(used);
    known.addAll(columns.values());
    Arrays.stream(header.all(DESCRIPTIVE)).forEach(known::add);
    int technical = header.first(TECHNICAL);
    if (technical >= 0
        && known.add(technical)
        && cells.get(technical).size() > 1
        && !columns.containsKey(Factor.REPLICATE)
        && !columns.containsKey(Factor.PAIR)) {
      monitor.warn(
          "The design's column "
              + InputException.quote(header.name(technical))
              + " does not say which samples belong together, so they count as independent. Give them one value in a column 'replicate'.");
    }
    Tally.of(
            IntStream.range(0, cells.size())
                .filter(column -> !known.contains(column) && cells.get(column).size() > 1)
                .mapToObj(header::name)
                .toList())
        .warn(
            monitor,
            "Design columns that are not used, as only batch, plex, pair and replicate are");
  }
}

package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.formats.PlainTables;
import org.pepgraph.core.formats.Quantity;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.RawFiles;

/**
 * The intensity columns of a table.
 *
 * @param multiplexed whether the columns' names tell something that the name of a run does not
 */
record QuantityChoice(Quantity quantity, List<Column> columns, boolean multiplexed) {
  /**
   * One column.
   *
   * @param written its sample or channel, as the header has it
   * @param name the same without a raw file's folder and extension
   */
  record Column(
      int position, String written, String name, String channel, String plex, String condition) {}

  private static final Quantity ANY = PlainTables.ANY.quantities().get(0);

  /** The user's columns, or else the first kind of the format's that the table has. */
  static Optional<QuantityChoice> of(
      Recognition table, BitSet used, SampleSearch search, FileReading reading) {
    IntensityKind wanted = reading.rules().intensities().kind();
    Optional<Pattern> chosen = reading.rules().columns().intensities();
    if (wanted == IntensityKind.NONE) {
      return Optional.empty();
    } else if (chosen.isPresent()) {
      return Optional.of(chosen(table, used, chosen.get()));
    }
    boolean otherKind = false;
    for (Quantity quantity : table.format().quantities()) {
      List<Integer> positions = positions(table, quantity, used, search);
      if (positions.isEmpty()) {
        continue;
      } else if (wanted == IntensityKind.AUTO || quantity.isOpen() || quantity.kind() == wanted) {
        return Optional.of(declared(table, quantity, positions));
      }
      otherKind = true;
    }
    if (otherKind) {
      throw table.fault(
          "there are intensities, but none of the kind '"
              + wanted
              + "'. "
              + table.header().listing());
    }
    return Optional.empty();
  }

  private static List<Integer> positions(
      Recognition table, Quantity quantity, BitSet used, SampleSearch search) {
    Header header = table.header();
    int after = header.first(quantity.after());
    if (after < 0 && !quantity.after().isEmpty()) {
      return List.of();
    }
    List<Integer> fitting =
        IntStream.range(after + 1, header.size())
            // R calls a nameless first column, its row numbers, X.
            .filter(c -> !used.get(c) && !(c == 0 && header.name(c).equalsIgnoreCase("x")))
            .filter(c -> quantity.name().matcher(header.name(c)).matches())
            .filter(
                c ->
                    !quantity.has(Quantity.Feature.FIRST_OF_A_NAME)
                        || header.named(header.name(c)) == c)
            .boxed()
            .toList();
    if (quantity.isOpen()) {
      return table.format() == PlainTables.PEPGRAPH
          ? search.own(fitting)
          : quantity.has(Quantity.Feature.CHANNELS)
              ? search.channels(fitting)
              : search.among(fitting);
    }
    return quantity.name().matcher("").groupCount() > 0
        ? fitting
        : fitting.stream().limit(1).toList();
  }

  private static QuantityChoice declared(
      Recognition table, Quantity quantity, List<Integer> positions) {
    List<Column> columns = new ArrayList<>();
    for (int position : positions) {
      String whole = table.header().name(position);
      Matcher parts = quantity.name().matcher(whole);
      String written = parts.matches() && parts.groupCount() > 0 ? parts.group(1).strip() : whole;
      String name = table.format().is(Trait.FILE_NAMES) ? RawFiles.runName(written) : written;
      String channel = quantity.has(Quantity.Feature.CHANNELS) ? name : part(parts, "channel");
      columns.add(
          new Column(
              position,
              written,
              name,
              channel,
              channel.isEmpty() ? "" : part(parts, "plex"),
              part(parts, "condition")));
    }
    if (columns.stream().map(Column::name).distinct().count() < columns.size()) {
      columns.replaceAll(
          c ->
              new Column(
                  c.position,
                  c.written,
                  table.header().name(c.position),
                  c.channel,
                  c.plex,
                  c.condition));
    }
    boolean named =
        quantity.name().matcher("").groupCount() > 0 && (!quantity.isOpen() || columns.size() > 1);
    return new QuantityChoice(quantity, columns, named).distinct(table, "Rename one.");
  }

  private static String part(Matcher parts, String group) {
    boolean there = parts.pattern().pattern().contains("?<" + group + ">");
    return there ? Objects.requireNonNullElse(parts.group(group), "") : "";
  }

  private static QuantityChoice chosen(Recognition table, BitSet used, Pattern pattern) {
    Header header = table.header();
    List<Column> columns = new ArrayList<>();
    for (int position = 0; position < header.size(); position++) {
      String name =
          SampleNames.picked(pattern.matcher(header.name(position)), header.name(position));
      if (name != null && !name.isEmpty() && !used.get(position)) {
        columns.add(new Column(position, name, name, "", "", ""));
      }
    }
    if (columns.isEmpty()) {
      throw table.fault(
          "no column fits the pattern for intensities, "
              + InputException.quote(pattern.pattern())
              + ". "
              + header.listing());
    }
    // A column that the format knows is still counted by its own rule.
    String first = header.name(columns.get(0).position);
    Quantity quantity =
        table.format().quantities().stream()
            .filter(
                known ->
                    known.name().matcher(first).matches()
                        && header.first(known.after()) < columns.get(0).position)
            .findFirst()
            .orElse(ANY);
    String advice =
        pattern.matcher("").groupCount() == 0
            ? "Rename one."
            : "The pattern's group gives several columns one sample name. Write (?:...) for a group that is no name.";
    return new QuantityChoice(quantity, columns, columns.size() > 1).distinct(table, advice);
  }

  private QuantityChoice distinct(Recognition table, String advice) {
    Set<String> seen = new HashSet<>();
    for (Column column : columns) {
      if (!seen.add(column.name)) {
        throw table.fault(
            "two intensity columns give the sample name "
                + InputException.quote(column.name)
                + ". "
                + advice);
      }
    }
    return this;
  }

  int[] positions() {
    return columns.stream().mapToInt(Column::position).toArray();
  }
}

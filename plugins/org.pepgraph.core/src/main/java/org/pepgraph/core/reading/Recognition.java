package org.pepgraph.core.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pepgraph.core.formats.ColumnNames;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.Formats;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.formats.PlainTables;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;

/** A header, with the format that it was recognised as and the columns that fill each role. */
public final class Recognition {
  private final Header header;
  private final Format format;
  private final Map<Role, int[]> columns = new EnumMap<>(Role.class);
  private final Function<String, InputException> faults;

  /** Finds the format's columns, unless the user has chosen others. */
  Recognition(
      Header header,
      Format format,
      ReadingRules.Columns chosen,
      Function<String, InputException> faults) {
    this.header = header;
    this.format = format;
    this.faults = faults;
    for (Role role : Role.values()) {
      columns.put(role, header.all(format.selector(role)));
    }
    if (header.names().containsAll(List.of("proteins", "mapping"))) {
      // The Peptide Mapper's list replaces the search engine's.
      columns.put(Role.PROTEINS, new int[] {header.named("proteins")});
      forget(Role.INFERRED_PROTEINS);
    }
    choose(Role.SEQUENCE, chosen.sequence(), Role.MODIFIED_SEQUENCE, Role.MODIFIED_FORMS);
    choose(Role.PROTEINS, chosen.proteins(), Role.INFERRED_PROTEINS);
    choose(Role.DECOY, chosen.decoy(), Role.TARGET);
    choose(Role.RUN, chosen.run(), Role.FRACTION_OF);
    if (format.is(Trait.UNKNOWN_ORIGIN)) {
      columns.put(
          Role.Q_VALUES,
          IntStream.range(0, header.size())
              .filter(c -> ColumnNames.isQValue(header.name(c)))
              .toArray());
    }
  }

  /** The first format that fits. Of a program that the user chose, one is taken even unmarked. */
  static Optional<Format> format(Header header, PeptideFormat program, String sequenceColumn) {
    if (!sequenceColumn.isEmpty() && header.named(sequenceColumn) < 0) {
      return Optional.empty();
    }
    List<Format> offered =
        Formats.ALL.stream()
            .filter(format -> program == PeptideFormat.AUTO || format.program() == program)
            .filter(format -> !format.is(Trait.REPORTERS_ONLY) || header.has(format.marks()))
            .toList();
    List<Format> usable =
        offered.stream().filter(format -> header.has(format.selector(Role.SEQUENCE))).toList();
    Optional<Format> marked =
        usable.stream().filter(format -> header.has(format.marks())).findFirst();
    if (marked.isPresent() || (program == PeptideFormat.AUTO && sequenceColumn.isEmpty())) {
      return marked;
    }
    List<Format> left = sequenceColumn.isEmpty() ? usable : offered;
    return left.stream()
        .filter(format -> format.is(Trait.UNKNOWN_ORIGIN) && header.has(format.marks()))
        .findFirst()
        .or(() -> left.stream().reduce((first, second) -> second));
  }

  /** The column that has a role in a table with this header, or -1. Proteins may be inferred. */
  public static int column(List<String> names, Role role) {
    Header header = new Header(names);
    Format format = format(header, PeptideFormat.AUTO, "").orElse(PlainTables.ANY);
    Recognition found =
        new Recognition(header, format, ReadingRules.Columns.AUTOMATIC, InputException::new);
    return role == Role.PROTEINS && !found.has(role)
        ? found.first(Role.INFERRED_PROTEINS)
        : found.first(role);
  }

  /** Takes the user's columns, and forgets those that only go with the format's own. */
  private void choose(Role role, String names, Role... companions) {
    if (names.isEmpty()) {
      return;
    }
    boolean several = role == Role.RUN && header.named(names) < 0;
    int[] chosen =
        names.equals(ReadingRules.Columns.NONE)
            ? new int[0]
            : (several ? DelimitedList.split(names, ",") : List.of(names))
                .stream().mapToInt(this::named).toArray();
    if (!Arrays.equals(chosen, all(role)) || chosen.length == 0 || role == Role.RUN) {
      columns.put(role, chosen);
      forget(companions);
    }
  }

  private int named(String name) {
    if (header.named(name) < 0) {
      throw fault("there is no column " + InputException.quote(name) + ". " + header.listing());
    }
    return header.named(name);
  }

  /** Takes a role from its columns, where the rows show that they do not have it. */
  void forget(Role... roles) {
    Arrays.stream(roles).forEach(role -> columns.put(role, new int[0]));
  }

  /** Gives a role to columns, where the rows show that they have it. */
  void assign(Role role, int... positions) {
    columns.put(role, positions);
  }

  Header header() {
    return header;
  }

  Format format() {
    return format;
  }

  int[] all(Role role) {
    return Objects.requireNonNull(columns.get(role));
  }

  /** The first column with the role, or -1. */
  int first(Role role) {
    return has(role) ? all(role)[0] : -1;
  }

  boolean has(Role role) {
    return all(role).length > 0;
  }

  /** The columns with any of the roles. */
  BitSet columns(Role... roles) {
    BitSet found = new BitSet();
    Arrays.stream(roles).forEach(role -> Arrays.stream(all(role)).forEach(found::set));
    return found;
  }

  /** The columns whose names fit a pattern, by its first group. */
  Map<String, Integer> bySample(Optional<Pattern> pattern) {
    Map<String, Integer> found = new HashMap<>();
    for (int column = 0; pattern.isPresent() && column < header.size(); column++) {
      Matcher matcher = pattern.get().matcher(header.name(column));
      if (matcher.matches()) {
        found.put(matcher.group(1).strip(), column);
      }
    }
    return found;
  }

  /** What the column is read as, if it has a role. */
  Optional<String> meaning(int column) {
    return Arrays.stream(Role.values())
        .filter(role -> Arrays.stream(all(role)).anyMatch(c -> c == column))
        .map(Role::meaning)
        .reduce((one, other) -> one + "; " + other);
  }

  String quoted(int column) {
    return InputException.quote(header.name(column));
  }

  /** A fault in the header. */
  InputException fault(String cause) {
    return faults.apply(cause);
  }
}

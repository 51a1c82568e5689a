package org.pepgraph.core.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the header line and the separator in the first lines of a table. */
final class HeaderSearch {
  private static final int LINES = 1000;
  private static final int LINES_FOR_A_GUESS = 30;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n?|\n|\\z)");

  /** One line, split at one separator. Its number counts from 1. */
  record Line(int number, int offset, char separator, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  private final List<List<Line>> lines = new ArrayList<>();
  private final Matcher matcher;
  private int number;

  HeaderSearch(CharSequence start) {
    matcher = LINE.matcher(start);
  }

  /** The first line that is accepted, unless it is only a title above a wider accepted line. */
  @Nullable Line accepted(Predicate<List<String>> isHeader) {
    for (int i = 0; !splits(i).isEmpty(); i++) {
      Line line = accepted(i, isHeader);
      if (line != null) {
        Line below = line.filled() == 1 ? accepted(i + 1, isHeader) : null;
        return below != null && below.filled() > 1 ? below : line;
      }
    }
    return null;
  }

  private @Nullable Line accepted(int index, Predicate<List<String>> isHeader) {
    return splits(index).stream().filter(s -> isHeader.test(s.cells())).findFirst().orElse(null);
  }

  /** The first line that is neither a comment nor much narrower than the lines after it. */
  @Nullable Line plausible() {
    List<Line> first = new ArrayList<>();
    for (int i = 0; first.size() < LINES_FOR_A_GUESS && !splits(i).isEmpty(); i++) {
      Line line = splits(i).get(0);
      if (!line.cells().get(0).startsWith("#")) {
        first.add(line);
      }
    }
    if (first.isEmpty()) {
      return splits(0).isEmpty() ? null : splits(0).get(0);
    }
    // A comma in a title or in a list does not count against the tabs of the other lines.
    char separator = first.get(first.size() / 2).separator();
    first.removeIf(line -> line.separator() != separator);
    long usual = first.stream().mapToLong(Line::filled).sorted().toArray()[first.size() / 2];
    return first.stream().filter(line -> 2 * line.filled() > usual).findFirst().orElseThrow();
  }

  /** The ways to split the index-th line that is not blank, best first; none past the end. */
  private List<Line> splits(int index) {
    while (lines.size() <= index && lines.size() < LINES && matcher.find()) {
      number++;
      List<Line> splits = split(matcher.group(1));
      if (splits.stream().allMatch(line -> line.filled() > 0)) {
        lines.add(splits);
      }
    }
    return index < lines.size() ? lines.get(index) : List.of();
  }

  private List<Line> split(String text) {
    List<Line> splits = new ArrayList<>();
    for (char separator : new char[] {'\t', ';', ','}) {
      Line line = split(text, separator);
      if (line.cells().size() > 1) {
        splits.add(line);
      }
    }
    splits.sort(
        Comparator.comparingLong(s -> s.separator() == '\t' ? Long.MIN_VALUE : -s.filled()));
    return splits.isEmpty() ? List.of(split(text, '\t')) : splits;
  }

  private Line split(String text, char separator) {
    List<String> cells;
    try {
      cells =
          CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).stream()
              .findFirst()
              .map(record -> record.getFields().stream().map(String::strip).toList())
              .orElse(List.of(""));
    } catch (CsvParseException tooWide) {
      // Reading the table proper names the limit.
      cells = List.of(text);
    }
    return new Line(number, matcher.start(), separator, cells);
  }
}

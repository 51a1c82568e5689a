package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.Format;

/**
 * The account of reading one file: its format, the use of each column, and the fate of its rows.
 */
public final class Account {
  /** What a line is about. */
  public enum Item {
    FORMAT,
    QUANTITY,
    SAMPLE,
    COLUMN,
    ROWS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One line. Only rows and values are counted. */
  public record Line(String file, Item item, String name, String meaning, @Nullable Long count) {}

  static final String LEFT_OUT = "left out";

  private final String file;
  private final Set<Line> lines = new LinkedHashSet<>();
  private final Map<List<Object>, Line> columns = new LinkedHashMap<>();
  private final SortedMap<String, Line> counted = new TreeMap<>();

  Account(String file) {
    this.file = file;
  }

  void format(Format format) {
    format(format.table(), format.row(), format.source());
  }

  void format(String name, String row, String source) {
    note(Item.FORMAT, name, "one row: " + row + "; source: " + source);
  }

  void note(Item item, String name, String meaning) {
    lines.add(new Line(file, item, name, meaning, null));
  }

  void count(String rows, String fate, long count) {
    counted.put(fate + rows, new Line(file, Item.ROWS, rows, fate, count));
  }

  /** The columns of a header, each with its use. */
  void columns(List<String> header, IntFunction<String> use) {
    IntStream.range(0, header.size()).forEach(column -> column(header, column, use.apply(column)));
  }

  /** Gives a column a use, or a better one. A file with sections has several headers. */
  void column(List<String> header, int column, String use) {
    columns.put(
        List.of(header.get(0), column), new Line(file, Item.COLUMN, header.get(column), use, null));
  }

  List<Line> lines() {
    List<Line> all = new ArrayList<>(lines);
    if (all.stream().noneMatch(line -> line.item == Item.QUANTITY)) {
      all.add(new Line(file, Item.QUANTITY, "none", "no intensities were read", null));
    }
    all.addAll(columns.values());
    all.addAll(counted.values());
    all.sort(Comparator.comparing(Line::item));
    return all;
  }
}

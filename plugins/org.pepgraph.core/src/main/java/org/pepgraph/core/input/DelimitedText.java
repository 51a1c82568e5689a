package org.pepgraph.core.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;

/**
 * The one way to read a table from text, row by row. It finds the separator (tab, semicolon or
 * comma) and the header below any title, strips cells that are not quoted, and takes off the
 * apostrophe that keeps a spreadsheet from reading text as a formula.
 */
public final class DelimitedText implements SourceRow, AutoCloseable {
  private static final int MAX_COLUMNS = 16_384;
  private static final int MAX_ROW_CHARACTERS = 8_000_000;

  private static final int HEADER_SEARCH_CHARACTERS = 2_000_000;
  private static final int PREVIEW_ROWS = 1000;

  /** A last row that we add: if it turns up inside a cell, a quote was left open. */
  private static final String END = "\uFFFF";

  private record Row(long line, int width, List<String> cells) {}

  private final Source source;
  private final Reader text;
  private final char separator;
  private final boolean recognised;
  private final RowBuilder builder;
  private final Iterator<Row> rows;
  private final Row header;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final List<List<String>> preview = new ArrayList<>();
  private final Numbers numbers;
  private final BitSet numberColumns = new BitSet();
  private final Monitor monitor;
  private final Predicate<List<String>> isHeader;
  private boolean[] skipped = {};
  private List<String> names;
  private int columns;
  private Row current;

  /**
   * Opens a table at the first line that the predicate accepts. If it accepts none, the first
   * plausible line is the header, so that the caller can name the columns that it found.
   */
  public static DelimitedText open(
      Source source, Monitor monitor, Predicate<List<String>> isHeader) {
    try {
      Reader text = TextInput.open(source, monitor);
      try {
        return new DelimitedText(source, text, monitor, isHeader);
      } catch (IOException | RuntimeException e) {
        text.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
  }

  private DelimitedText(
      Source source, Reader text, Monitor monitor, Predicate<List<String>> isHeader)
      throws IOException {
    this.source = source;
    this.text = text;
    this.monitor = monitor;
    this.isHeader = isHeader;
    String start = start(text);
    if (start.indexOf('\0') >= 0) {
      throw new InputException(source.name() + ": this is not a text file.");
    }
    HeaderSearch search = new HeaderSearch(start);
    HeaderSearch.Line line = search.accepted(isHeader);
    recognised = line != null;
    line = line != null ? line : search.plausible();
    if (line == null) {
      throw new InputException(source.name() + ": the file is empty.");
    }
    separator = line.separator();
    numbers = new Numbers(separator == ';', this::styleOfAllRows);
    builder = new RowBuilder(line.number() - 1);
    rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .maxBufferSize(MAX_ROW_CHARACTERS)
            .build(builder, new Rejoined(start.substring(line.offset()), text))
            .iterator();
    Row first = read();
    if (first == null) {
      throw new InputException(source.name() + ": the file is empty.");
    }
    header = new Row(first.line, first.width, first.cells.stream().map(String::strip).toList());
    current = header;
    names = header.cells;
    columns = header.width;
    long characters = builder.total;
    while (ahead.size() < PREVIEW_ROWS && builder.total - characters < HEADER_SEARCH_CHARACTERS) {
      Row row = read();
      if (row == null) {
        break;
      }
      ahead.add(row);
      preview.add(row.cells);
    }
  }

  private static String start(Reader text) throws IOException {
    StringBuilder start = new StringBuilder();
    char[] buffer = new char[1 << 16];
    for (int n; start.length() < HEADER_SEARCH_CHARACTERS && (n = text.read(buffer)) >= 0; ) {
      start.append(buffer, 0, n);
    }
    return start.toString();
  }

  public List<String> header() {
    return header.cells;
  }

  /** Whether the predicate accepted the header. */
  public boolean recognised() {
    return recognised;
  }

  /** For a table without a header: makes the line taken for it the first row. Call it first. */
  public void readHeaderAsRow() {
    ahead.addFirst(header);
    preview.add(0, header.cells);
  }

  /** Sets the names that messages give the columns, where they are not those of the header. */
  public void nameColumns(List<String> columnNames) {
    names = columnNames;
  }

  /** Lets the other columns read as empty, which saves making their text. */
  void readOnly(BitSet wanted) {
    skipped = new boolean[columns];
    for (int column = 1; column < columns; column++) {
      skipped[column] = !wanted.get(column);
    }
  }

  /** The first rows, up to a thousand, which {@link #next} will also give. */
  public List<List<String>> preview() {
    return Collections.unmodifiableList(preview);
  }

  /** The next row that is not blank, filled up to the header's width; null at the end. */
  public @Nullable List<String> next() {
    Row row = ahead.isEmpty() ? read() : ahead.remove();
    if (row == null) {
      return null;
    }
    current = row;
    return row.cells;
  }

  /** The line on which the current row starts, or the header's before the first row. */
  public long line() {
    return current.line;
  }

  /** How many cells the current row has in the file. */
  @Override
  public int width() {
    return current.width;
  }

  @Override
  public String text(int column) {
    return column >= 0 && column < current.cells.size() ? current.cells.get(column) : "";
  }

  @Override
  public String position() {
    return "line " + line();
  }

  @Override
  public double number(int column) {
    return number(column, column >= 0 && column < names.size() ? names.get(column) : "");
  }

  /** A cell of the current row as a number, NaN if it is missing. The name is for the message. */
  public double number(int column, String name) {
    try {
      if (column >= 0 && !numberColumns.get(column)) {
        numberColumns.set(column);
        numbers.learn(
            preview.stream().mapToInt(row -> style(row, column)).reduce(0, (a, b) -> a | b));
      }
      return numbers.parse(text(column));
    } catch (NumberFormatException e) {
      throw fault("in the column " + InputException.quote(name) + ", " + e.getMessage());
    }
  }

  private static int style(List<String> row, int column) {
    return column < row.size() ? Numbers.style(row.get(column).strip()) : 0;
  }

  /** How the columns that have been read as numbers write them, in all rows. */
  private int styleOfAllRows() {
    int style = 0;
    if (source.isRepeatable()) {
      int[] wanted = numberColumns.stream().toArray();
      try (DelimitedText again = open(source, monitor.quiet(), isHeader)) {
        again.readOnly(numberColumns);
        for (List<String> row; (row = again.next()) != null; ) {
          for (int column : wanted) {
            style |= style(row, column);
          }
        }
      }
    }
    return style;
  }

  /** A fault in the current row. */
  @Override
  public InputException fault(String cause) {
    return InputException.at(source, line(), cause);
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
  }

  private @Nullable Row read() {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        if (builder.lineBreaks) {
          requireClosedQuotes(row);
        }
        if (builder.filled && !row.cells.get(0).equals(END)) {
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw InputException.reading(source, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      // The parser wraps whatever is thrown below it, a cancellation too.
      if (e.getCause() instanceof RuntimeException cause && !(cause instanceof CsvParseException)) {
        throw cause;
      }
      throw tooLarge();
    }
  }

  /** A cell may hold line breaks, but not the end of the file or what looks like further rows. */
  private void requireClosedQuotes(Row row) {
    for (String cell : row.cells) {
      boolean holdsRows =
          columns > 0
              && cell.lines().count() > 1
              && (row.width != columns
                  || cell.chars().filter(c -> c == separator).count() >= columns - 1);
      if (holdsRows || cell.endsWith(END)) {
        throw InputException.at(
            source, row.line, "the quote before " + InputException.quote(cell) + " is not closed.");
      }
    }
  }

  private InputException tooLarge() {
    return InputException.at(
        source,
        builder.line(),
        String.format(
            Locale.ROOT,
            "a quote is not closed, or the row has more than %,d cells or %,d characters.",
            MAX_COLUMNS,
            MAX_ROW_CHARACTERS));
  }

  private final class RowBuilder extends AbstractBaseCsvCallbackHandler<Row> {
    private final long linesAbove;
    private List<String> cells = new ArrayList<>();
    private boolean filled;
    private boolean lineBreaks;
    private long total;
    private long totalBeforeRow;

    RowBuilder(long linesAbove) {
      this.linesAbove = linesAbove;
    }

    long line() {
      return linesAbove + getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>(columns);
      filled = false;
      lineBreaks = false;
      totalBeforeRow = total;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      total += length + 1;
      if (index >= MAX_COLUMNS || total - totalBeforeRow > MAX_ROW_CHARACTERS) {
        throw tooLarge();
      }
      if (filled && !quoted && index < skipped.length && skipped[index]) {
        cells.add("");
        return;
      }
      String cell = length == 0 ? "" : new String(buffer, offset, length);
      if (quoted) {
        lineBreaks |= cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
      } else {
        cell = cell.strip();
      }
      filled = filled || !cell.isBlank();
      cells.add(unguarded(cell));
    }

    @Override
    protected RecordWrapper<Row> buildRecord() {
      int width = cells.size();
      while (cells.size() < columns) {
        cells.add("");
      }
      return wrapRecord(new Row(line(), width, cells));
    }
  }

  private static String unguarded(String cell) {
    int i = 0;
    while (i < cell.length() && cell.charAt(i) == '\'') {
      i++;
    }
    boolean guarded = i > 0 && i < cell.length() && "=+-@".indexOf(cell.charAt(i)) >= 0;
    return guarded ? cell.substring(1) : cell;
  }

  /** The text that was read to find the header, the rest of it, and the end mark. */
  private static final class Rejoined extends Reader {
    private final Deque<Reader> parts = new ArrayDeque<>();

    Rejoined(String start, Reader rest) {
      parts.add(new StringReader(start));
      parts.add(rest);
      parts.add(new StringReader("\n" + END));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      for (; !parts.isEmpty(); parts.remove()) {
        int count = parts.element().read(buffer, offset, length);
        if (count >= 0) {
          return count;
        }
      }
      return -1;
    }

    @Override
    public void close() {}
  }
}

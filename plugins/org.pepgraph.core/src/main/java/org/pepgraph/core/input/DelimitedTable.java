package org.pepgraph.core.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pepgraph.core.monitor.Monitor;

/** A text file as a {@link SourceTable}. Each scan opens the file again. */
public final class DelimitedTable implements SourceTable {
  private final Source source;
  private final Predicate<List<String>> isHeader;
  private final List<String> header;
  private final long headerLine;
  private final boolean headerIsRow;

  private DelimitedTable(
      Source source,
      Predicate<List<String>> isHeader,
      List<String> header,
      long headerLine,
      boolean headerIsRow) {
    this.headerLine = headerLine;
    this.source = source;
    this.isHeader = isHeader;
    this.header = header;
    this.headerIsRow = headerIsRow;
  }

  /** The table whose text was opened with this predicate. */
  public static DelimitedTable of(
      Source source, Predicate<List<String>> isHeader, DelimitedText text) {
    List<String> names = new ArrayList<>(text.header());
    if (hasRowNames(text)) {
      names.add(0, "");
    }
    return new DelimitedTable(source, isHeader, List.copyOf(names), text.line(), false);
  }

  /** This table for a file without a header, whose first line is a row. */
  public DelimitedTable withHeader(List<String> names) {
    return new DelimitedTable(source, isHeader, names, headerLine, true);
  }

  /** R writes no header above the numbers of its rows. */
  private static boolean hasRowNames(DelimitedText text) {
    int width = text.header().size();
    List<List<String>> rows = text.preview();
    return rows.stream().allMatch(row -> row.size() == width + 1 && Numbers.isNumber(row.get(0)))
        && rows.stream().anyMatch(row -> !row.get(width).isBlank())
        && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public InputException fault(String cause) {
    return InputException.at(source, headerLine, cause);
  }

  @Override
  public void scan(BitSet columns, Monitor monitor, Consumer<SourceRow> rows) {
    try (DelimitedText text = DelimitedText.open(source, monitor, isHeader)) {
      if (headerIsRow) {
        text.readHeaderAsRow();
      }
      text.nameColumns(header);
      text.readOnly(columns);
      while (text.next() != null) {
        rows.accept(text);
      }
    }
  }
}

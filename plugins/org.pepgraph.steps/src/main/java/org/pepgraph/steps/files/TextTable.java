package org.pepgraph.steps.files;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** A delimited file as a table of text columns. It is read once, so it may be a pipe. */
public final class TextTable implements Table, AutoCloseable {
  private final Source source;
  private final DelimitedText text;

  /** Opens the file at the first line that passes for the header. */
  public TextTable(Source source, Monitor monitor, Predicate<List<String>> isHeader) {
    this.source = source;
    this.text = DelimitedText.open(source, monitor, isHeader);
  }

  /** Closes the file and names it in the error if one of the choices cannot be met. */
  public void require(List<ColumnChoice> choices) {
    try {
      choices.forEach(choice -> choice.locate(columns()));
    } catch (InputException e) {
      close();
      throw text.fault(String.valueOf(e.getMessage()));
    }
  }

  /** For a file without a header: the line that was taken for it becomes the first row. */
  public void readHeaderAsRow() {
    text.readHeaderAsRow();
  }

  public static List<Column> columns(List<String> header) {
    return header.stream().map(name -> Column.text(name, "")).toList();
  }

  @Override
  public List<Column> columns() {
    return columns(text.header());
  }

  @Override
  public void scan(Monitor monitor, Consumer<Row> rows) {
    int width = text.header().size();
    while (text.next() != null) {
      text.requireWidth(width);
      rows.accept(new TextRow(source.name(), text));
    }
  }

  @Override
  public void close() {
    text.close();
  }
}

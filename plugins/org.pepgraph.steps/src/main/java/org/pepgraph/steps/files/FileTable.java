package org.pepgraph.steps.files;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.pepgraph.core.containers.InputFile;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** A text file, a Parquet file or a sheet of a workbook as a table of text columns. */
public final class FileTable implements Table, AutoCloseable {
  private final InputFile file;
  private final SourceTable table;
  private final Monitor reading;

  private FileTable(InputFile file, SourceTable table, Monitor reading) {
    this.file = file;
    this.table = table;
    this.reading = reading;
  }

  /** Opens the first table in which the chosen columns are found, or says what the file lacks. */
  public static FileTable withColumns(Source source, Monitor monitor, List<ColumnChoice> choices) {
    InputFile file = InputFile.open(source, monitor);
    try {
      List<SourceTable> tables =
          file.tables(
              "",
              header ->
                  choices.stream().allMatch(choice -> choice.isIn(TextTable.columns(header))));
      SourceTable table = tables.get(0);
      try {
        choices.forEach(choice -> choice.locate(TextTable.columns(table.header())));
      } catch (InputException e) {
        throw table.fault(String.valueOf(e.getMessage()));
      }
      if (tables.size() > 1) {
        monitor.warn(table.name() + " was read, although further sheets have such columns too.");
      }
      return new FileTable(file, table, monitor);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public List<Column> columns() {
    return TextTable.columns(table.header());
  }

  @Override
  public void scan(Monitor monitor, Consumer<Row> rows) {
    int width = table.header().size();
    BitSet all = new BitSet();
    all.set(0, width);
    table.scan(
        all,
        reading,
        row -> {
          row.requireWidth(width);
          rows.accept(new TextRow(table.name(), row));
        });
  }

  @Override
  public void close() {
    file.close();
  }
}

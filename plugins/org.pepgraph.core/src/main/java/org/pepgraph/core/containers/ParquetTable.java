package org.pepgraph.core.containers;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.monitor.Monitor;

/**
 * A Parquet file, with a column for each top-level field. Values and lists of values are read, and
 * other nested fields are empty. No row counts as blank. A scan holds one page and one dictionary
 * of each column that it reads.
 */
public final class ParquetTable implements SourceTable {
  private final Path file;
  private final String name;
  private final ParquetFooter footer;
  private final List<String> header;

  private ParquetTable(Path file, String name, ParquetFooter footer) {
    this.file = file;
    this.name = name;
    this.footer = footer;
    header = footer.fields().stream().map(ParquetField::name).toList();
  }

  /** Reads the footer. The file is open only during this call and during a scan. */
  public static ParquetTable open(Path file, String name) {
    if (Files.isDirectory(file)) {
      throw new InputException(name + ": this is a folder, not a file.");
    }
    try (FileChannel channel = FileChannel.open(file)) {
      return new ParquetTable(file, name, ParquetFooter.read(channel));
    } catch (IOException | RuntimeException e) {
      throw Unreadable.at(name, e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public void scan(BitSet columns, Monitor monitor, Consumer<SourceRow> rows) {
    try (FileChannel channel = FileChannel.open(file)) {
      new ParquetScan(name, footer, columns, monitor).run(channel, rows);
    } catch (IOException e) {
      throw Unreadable.at(name, e);
    }
  }
}

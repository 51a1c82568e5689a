package org.pepgraph.core.containers;

import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.monitor.Monitor;

/** One pass over a Parquet file, which is also its current row. */
final class ParquetScan implements SourceRow {
  private static final int ROWS_PER_REPORT = 8192;

  private final String name;
  private final ParquetFooter footer;
  private final int[] wanted;
  private final Monitor monitor;
  private final @Nullable ParquetColumn[] columns;
  private final Codecs codecs = new Codecs();
  private final Numbers numbers = new Numbers(false);
  private long row;

  ParquetScan(String name, ParquetFooter footer, BitSet wanted, Monitor monitor) {
    this.name = name;
    this.footer = footer;
    this.monitor = monitor;
    columns = new ParquetColumn[footer.fields().size()];
    this.wanted = wanted.get(0, columns.length).stream().toArray();
  }

  void run(FileChannel file, Consumer<SourceRow> rows) {
    for (ParquetFooter.Group group : footer.groups()) {
      for (long i = 0; i < group.rows(); i++) {
        if (row % ROWS_PER_REPORT == 0) {
          monitor.advance("Reading " + name, (double) row / footer.rows());
        }
        row++;
        if (i == 0) {
          open(file, group);
        }
        nextRow(i == group.rows() - 1);
        rows.accept(this);
      }
    }
  }

  private void open(FileChannel file, ParquetFooter.Group group) {
    Arrays.fill(columns, null);
    HeapShare heap = new HeapShare();
    for (int index : wanted) {
      ParquetField.Leaf leaf = footer.fields().get(index).leaf();
      if (leaf != null) {
        ParquetFooter.Chunk chunk = group.chunks().get(leaf.index());
        InputStream in = FileRange.of(file, chunk.start(), footer.dataEnd());
        try {
          columns[index] =
              new ParquetColumn(leaf, new ParquetPages(in, chunk, leaf.descriptor(), codecs, heap));
        } catch (RuntimeException e) {
          throw unreadable(index, e);
        }
      }
    }
  }

  private void nextRow(boolean last) {
    for (int index : wanted) {
      ParquetColumn column = columns[index];
      if (column != null) {
        try {
          column.nextRow();
          Unreadable.require(column.isUsedUp() == last);
        } catch (RuntimeException e) {
          throw unreadable(index, e);
        }
      }
    }
  }

  private InputException unreadable(int column, RuntimeException failure) {
    // Cancelling may interrupt the thread, which closes the file.
    monitor.checkCancelled();
    return Unreadable.at(name + ", " + position() + ", column " + quoted(column), failure);
  }

  private String quoted(int column) {
    return InputException.quote(footer.fields().get(column).name());
  }

  private @Nullable ParquetColumn column(int index) {
    return index >= 0 && index < columns.length ? columns[index] : null;
  }

  @Override
  public String text(int index) {
    ParquetColumn column = column(index);
    try {
      return column == null ? "" : column.text();
    } catch (RuntimeException e) {
      throw unreadable(index, e);
    }
  }

  @Override
  public double number(int index) {
    ParquetColumn column = column(index);
    if (column == null || !column.holdsNumbers()) {
      try {
        return numbers.parse(text(index));
      } catch (NumberFormatException e) {
        throw fault("in the column " + quoted(index) + ", " + e.getMessage());
      }
    }
    try {
      double number = column.number();
      return Double.isInfinite(number) ? Double.NaN : number;
    } catch (RuntimeException e) {
      throw unreadable(index, e);
    }
  }

  @Override
  public @Nullable List<String> members(int index) {
    ParquetColumn column = column(index);
    return column == null ? null : column.members();
  }

  @Override
  public int width() {
    return columns.length;
  }

  @Override
  public String position() {
    return "row " + row;
  }

  @Override
  public InputException fault(String cause) {
    return new InputException(name + ", " + position() + ": " + cause);
  }
}

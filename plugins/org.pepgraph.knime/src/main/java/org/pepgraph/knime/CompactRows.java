package org.pepgraph.knime;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.UnmaterializedCell;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.ExecutionMonitor;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.IndexedTable;

/** Makes the rows of a {@link CompactTable}, within the range and the columns of a filter. */
final class CompactRows extends CloseableRowIterator {
  private static final int ROWS_PER_REPORT = 1024;

  private final Supplier<IndexedTable> form;
  private final DataTableSpec spec;
  private final int[] wanted;
  private final int first;
  private final int end;
  private final @Nullable ExecutionMonitor progress;
  private int next;

  /** Only between the first row and the last, so that an idle iterator pins nothing. */
  private @Nullable Open open;

  private record Open(IndexedTable table, IndexedTable.Lookup lookup, List<Column> columns) {}

  CompactRows(
      Supplier<IndexedTable> form,
      DataTableSpec spec,
      int size,
      @Nullable TableFilter filter,
      @Nullable ExecutionMonitor progress) {
    this.form = form;
    this.spec = spec;
    this.progress = progress;
    TableFilter limits = filter == null ? new TableFilter.Builder().build() : filter;
    Set<Integer> chosen = limits.getMaterializeColumnIndices().orElse(null);
    wanted =
        IntStream.range(0, spec.getNumColumns())
            .filter(column -> chosen == null || chosen.contains(column))
            .toArray();
    first = (int) Math.min(size, limits.getFromRowIndex().orElse(0L));
    end = (int) Math.min(size - 1, limits.getToRowIndex().orElse(Long.MAX_VALUE)) + 1;
    next = first;
  }

  /** Uses each of KNIME's members that {@link CompactTable} would otherwise meet only later. */
  static void checkLinkage() {
    Supplier<IndexedTable> none =
        () -> {
          throw new NoSuchElementException();
        };
    new CompactRows(none, new DataTableSpec(), 0, null, null).cursor().close();
    Objects.requireNonNull(UnmaterializedCell.getInstance());
  }

  @Override
  public boolean hasNext() {
    return next < end;
  }

  @Override
  public DataRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    if (open == null) {
      IndexedTable table = form.get();
      open = new Open(table, Workers.call(table::lookup), table.columns());
    }
    DataCell[] cells = new DataCell[spec.getNumColumns()];
    Arrays.fill(cells, UnmaterializedCell.getInstance());
    for (int column : wanted) {
      cells[column] =
          Cells.cell(
              open.lookup.cell(next, column),
              open.columns.get(column).type(),
              spec.getColumnSpec(column));
    }
    DataRow row = new DefaultRow(RowKey.createRowKey((long) open.table.originalRow(next)), cells);
    if (progress != null && (next - first) % ROWS_PER_REPORT == 0) {
      progress.setProgress((double) (next - first) / (end - first));
    }
    if (++next == end) {
      close();
    }
    return row;
  }

  @Override
  public void close() {
    next = end;
    open = null;
  }

  RowCursor cursor() {
    return new Cursor();
  }

  /** The same rows through KNIME's newer interface. */
  final class Cursor implements RowCursor {
    private @Nullable DataRow current;
    private final RowRead read = RowRead.suppliedBy(() -> current, spec.getNumColumns());

    @Override
    public @Nullable RowRead forward() {
      current = hasNext() ? next() : null;
      return current == null ? null : read;
    }

    @Override
    public boolean canForward() {
      return hasNext();
    }

    @Override
    public int getNumColumns() {
      return spec.getNumColumns();
    }

    @Override
    public void close() {
      CompactRows.this.close();
    }
  }
}

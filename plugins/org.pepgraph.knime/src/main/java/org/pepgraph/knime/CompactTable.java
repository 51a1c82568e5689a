package org.pepgraph.knime;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.internal.ReferencedFile;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.ExtensionTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.WorkflowDataRepository;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.table.IndexedTable;

/**
 * A KNIME table that makes its rows from a step's result. Saved workflows name this class. Its
 * superclass is private to KNIME, so only {@link CompactTables} and the loader may touch it.
 */
final class CompactTable extends ExtensionTable {
  private static final String ROWS_KEY = "rows";
  private static final String BASE_KEY = "base-table";

  private final HeldTable held;
  private final DataTableSpec spec;
  private final int size;
  private final @Nullable BufferedDataTable base;

  private CompactTable(
      HeldTable held, DataTableSpec spec, int size, @Nullable BufferedDataTable base) {
    this.held = held;
    this.spec = spec;
    this.size = size;
    this.base = base;
  }

  /** The base is the compact table that the form extends or selects from, if any. */
  static BufferedDataTable create(
      IndexedTable form,
      DataTableSpec spec,
      @Nullable BufferedDataTable base,
      ExecutionContext context,
      Monitor monitor)
      throws IOException {
    HeldTable held = HeldTable.of(form, heldBy(base), monitor);
    return new CompactTable(held, spec, form.size(), base).create(context);
  }

  static CompactTable load(LoadContext context) throws IOException, InvalidSettingsException {
    NodeSettingsRO settings = context.getSettings();
    BufferedDataTable base = null;
    if (settings.containsKey(BASE_KEY)) {
      base = context.getTable(settings.getInt(BASE_KEY));
      if (heldBy(base) == null) {
        throw new IOException("The table that this one is based on is lost. Run the node again.");
      }
    }
    ReferencedFile file = context.getDataFileRef();
    Monitor monitor = new NodeMonitor(context.getExecutionMonitor(), new ArrayList<>());
    HeldTable held = HeldTable.load(file.getFile().toPath(), heldBy(base), monitor);
    return new CompactTable(held, context.getTableSpec(), settings.getInt(ROWS_KEY), base);
  }

  static Optional<IndexedTable> formOf(BufferedDataTable table) {
    return Optional.ofNullable(heldBy(table)).map(HeldTable::get);
  }

  private static @Nullable HeldTable heldBy(@Nullable BufferedDataTable table) {
    return table != null && unwrap(table) instanceof CompactTable ours ? ours.held : null;
  }

  /**
   * Throws a {@link LinkageError} if this KNIME lacks a member that would be needed only later, by
   * a reader or for loading, or demands one that is not here.
   */
  static void checkLinkage() {
    // Evaluating a method reference links its method.
    List<Function<LoadContext, Object>> loading =
        List.of(
            LoadContext::getSettings,
            LoadContext::getTableSpec,
            LoadContext::getExecutionMonitor,
            LoadContext::getDataFileRef);
    BiFunction<LoadContext, Integer, Object> resolving = LoadContext::getTable;
    Function<ReferencedFile, File> locating = ReferencedFile::getFile;
    Function<BufferedDataTable, Object> numbering = BufferedDataTable::getBufferedTableId;
    Stream.of(loading, resolving, locating, numbering).forEach(Objects::requireNonNull);
    CompactRows.checkLinkage();
    Stream.of(CompactTable.class, CompactTableLoader.class, CompactRows.Cursor.class)
        .flatMap(type -> Arrays.stream(type.getMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .findFirst()
        .ifPresent(
            method -> {
              throw new AbstractMethodError(method.toString());
            });
  }

  @Override
  protected void saveToFileOverwrite(File file, NodeSettingsWO settings, ExecutionMonitor progress)
      throws IOException, CanceledExecutionException {
    settings.addInt(ROWS_KEY, size);
    if (base != null) {
      settings.addInt(BASE_KEY, base.getBufferedTableId());
    }
    try {
      held.save(file.toPath(), new NodeMonitor(progress, new ArrayList<>()));
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    }
  }

  @Override
  public DataTableSpec getDataTableSpec() {
    return spec;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int getRowCount() {
    return size;
  }

  @Override
  public CloseableRowIterator iterator() {
    return rows(null, null);
  }

  @Override
  public CloseableRowIterator iteratorWithFilter(
      TableFilter filter, @Nullable ExecutionMonitor progress) {
    return rows(filter, progress);
  }

  @Override
  public RowCursor cursor() {
    return rows(null, null).cursor();
  }

  @Override
  public RowCursor cursor(TableFilter filter) {
    return rows(filter, null).cursor();
  }

  private CompactRows rows(@Nullable TableFilter filter, @Nullable ExecutionMonitor progress) {
    return new CompactRows(held::get, spec, size, filter, progress);
  }

  @Override
  public BufferedDataTable[] getReferenceTables() {
    return base == null ? new BufferedDataTable[0] : new BufferedDataTable[] {base};
  }

  @Override
  public void clear() {
    held.clear();
  }

  /** The file was copied out of the workflow when that was loaded. */
  @Override
  public void ensureOpen() {}

  /** The id and the repository serve to find blobs, and these tables have none. */
  @Override
  public int getTableId() {
    return -1;
  }

  @Override
  public void putIntoTableRepository(WorkflowDataRepository repository) {}

  @Override
  public boolean removeFromTableRepository(WorkflowDataRepository repository) {
    return false;
  }
}

package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.knime.core.data.DataTable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.internal.ReferencedFile;
import org.knime.core.node.workflow.WorkflowDataRepository;

public abstract class ExtensionTable implements DataTable {
  protected ExtensionTable() {}

  public final native BufferedDataTable create(ExecutionContext context);

  protected static native ExtensionTable unwrap(BufferedDataTable table);

  protected abstract void saveToFileOverwrite(
      File file, NodeSettingsWO settings, ExecutionMonitor progress)
      throws IOException, CanceledExecutionException;

  public abstract long size();

  public abstract int getRowCount();

  @Override
  public abstract CloseableRowIterator iterator();

  public abstract CloseableRowIterator iteratorWithFilter(
      TableFilter filter, ExecutionMonitor progress);

  public abstract RowCursor cursor();

  public abstract RowCursor cursor(TableFilter filter);

  public abstract BufferedDataTable[] getReferenceTables();

  public abstract void clear();

  public abstract void ensureOpen();

  public abstract int getTableId();

  public abstract void putIntoTableRepository(WorkflowDataRepository repository);

  public abstract boolean removeFromTableRepository(WorkflowDataRepository repository);

  public static final class LoadContext {
    private LoadContext() {}

    public native ReferencedFile getDataFileRef();

    public native DataTableSpec getTableSpec();

    public native NodeSettingsRO getSettings();

    public native BufferedDataTable getTable(int id);

    public native ExecutionMonitor getExecutionMonitor();
  }
}

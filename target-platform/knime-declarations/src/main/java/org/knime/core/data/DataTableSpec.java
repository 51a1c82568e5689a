package org.knime.core.data;

import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
  public DataTableSpec(DataColumnSpec... columns) {}

  public native int getNumColumns();

  public native DataColumnSpec getColumnSpec(int index);

  public final native String[] getColumnNames();

  public native boolean containsName(String name);

  public native DataColumnSpec getColumnSpec(String name);
}

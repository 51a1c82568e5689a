package org.knime.core.data.container;

import org.knime.core.data.DataTableSpec;

public class ColumnRearranger {
  public ColumnRearranger(DataTableSpec original) {}

  public final native void remove(String... names);

  public final native void append(CellFactory factory);

  public final native void permute(String[] names);

  public final native DataTableSpec createSpec();
}

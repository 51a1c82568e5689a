package org.knime.core.data.v2;

public interface RowCursor {
  RowRead forward();

  boolean canForward();

  int getNumColumns();

  void close();
}

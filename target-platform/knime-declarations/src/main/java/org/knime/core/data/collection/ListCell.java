package org.knime.core.data.collection;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class ListCell extends DataCell {
  private ListCell() {}

  public static final native DataType getCollectionType(DataType element);
}

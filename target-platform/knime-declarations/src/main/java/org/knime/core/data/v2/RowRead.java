package org.knime.core.data.v2;

import java.util.function.Supplier;
import org.knime.core.data.DataRow;

public interface RowRead {
  static RowRead suppliedBy(Supplier<DataRow> row, int columns) {
    throw new UnsupportedOperationException();
  }
}

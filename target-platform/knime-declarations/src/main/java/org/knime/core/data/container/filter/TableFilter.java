package org.knime.core.data.container.filter;

import java.util.Optional;
import java.util.Set;

public final class TableFilter {
  private TableFilter() {}

  public native Optional<Set<Integer>> getMaterializeColumnIndices();

  public native Optional<Long> getFromRowIndex();

  public native Optional<Long> getToRowIndex();

  public static final class Builder {
    public Builder() {}

    public native TableFilter build();
  }
}

package org.knime.core.data;

public final class UnmaterializedCell extends DataCell {
  private UnmaterializedCell() {}

  public static native UnmaterializedCell getInstance();
}

package org.pepgraph.core.reading;

import java.util.Locale;

/** The user's rule for several rows of one peptide, charge and sample. */
public enum RepeatedRows {
  /** As the format has it. */
  AUTO,
  /** Different values are added, and equal ones count once. */
  DISTINCT,
  LARGEST,
  /** Every row is added. */
  ALL;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.pepgraph.core.differential;

import java.util.Locale;

/** How the samples of a differential analysis are brought to one level. */
public enum Centring {
  /** By their common peptides, and then each condition by the proteins that do not change. */
  UNCHANGED,
  /** Only by their common peptides. */
  MEDIAN,
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

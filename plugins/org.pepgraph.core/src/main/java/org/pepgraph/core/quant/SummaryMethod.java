package org.pepgraph.core.quant;

import java.util.Locale;

/** How the peptides of a group become one profile. */
public enum SummaryMethod {
  FARMS,
  TOP3,
  MEDIAN,
  MAXLFQ,
  TOTAL_SUM,
  WEIGHTED_SUM;

  public boolean hasWeights() {
    return this == FARMS || this == WEIGHTED_SUM;
  }

  /** Whether it adds raw intensities, where the others average normalised log2 values. */
  public boolean isSum() {
    return this == TOTAL_SUM || this == WEIGHTED_SUM;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

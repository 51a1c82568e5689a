package org.pepgraph.core.conditions;

import java.util.Locale;

/** What groups samples, besides their condition. */
public enum Factor {
  /** Samples that were prepared or measured together. */
  BATCH,
  /** The channels of one multiplexed run, or of one set of fractions. */
  PLEX,
  /** Samples of one subject under several conditions. */
  PAIR,
  /** The biological replicate. Samples of one condition that share it are technical replicates. */
  REPLICATE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

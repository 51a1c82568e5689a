package org.pepgraph.core.formats;

import java.util.Locale;

/** Which intensities to read where a file has several kinds. */
public enum IntensityKind {
  /** The kind that is usual for the format. */
  AUTO,
  /** LFQ, MaxLFQ or otherwise normalised by the program. */
  LFQ,
  RAW,
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

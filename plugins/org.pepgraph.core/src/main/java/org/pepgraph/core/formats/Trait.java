package org.pepgraph.core.formats;

/** A peculiarity of a format. */
public enum Trait {
  /** Further proteins are further cells, beyond the header. */
  PROTEINS_OVERFLOW,
  /** The run column holds "run.scan.scan.charge". */
  RUN_IN_SPECTRUM,
  /** Samples are named by their raw files, whose folder and extension are left off. */
  FILE_NAMES,
  /** One column gives both the plex and the fraction, as F2.7. */
  FRACTION_AFTER_DOT,
  /** The channel is part of each label in the modified sequence, as in (SILAC-K-H). */
  CHANNEL_IN_SEQUENCE,
  /** A cell lists the candidates of an ambiguous match, separated by bars. */
  CANDIDATES,
  /** The best hit may have rank 0. */
  RANKS_FROM_ZERO,
  /** The file usually holds every match, right or wrong. */
  UNVALIDATED,
  /** The file has reporter ions but no peptides, and goes with a file of matches. */
  REPORTERS_ONLY,
  /** No known program wrote the table, so its rows must show what its columns are. */
  UNKNOWN_ORIGIN
}

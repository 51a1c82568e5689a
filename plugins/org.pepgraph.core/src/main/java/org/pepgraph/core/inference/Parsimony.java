package org.pepgraph.core.inference;

import java.util.Locale;

/** The three ways of VIQoR to group proteins. */
public enum Parsimony {
  /** Each peptide goes to one group only. */
  STRICT,
  /** The leaders of strict parsimony, each with all its peptides and the proteins within it. */
  SOFT,
  /** Every protein is a group with all its peptides. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

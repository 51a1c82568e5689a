package org.pepgraph.core.variants;

/** The kinds of UniProt feature that change which peptides a protein has. */
public enum FeatureType {
  INIT_MET,
  SIGNAL,
  VARIANT,
  VAR_SEQ,
  MUTAGEN,
  CONFLICT,
  PROPEP,
  PEPTIDE,
  CHAIN;

  /** Whether it is an edit that combines freely with others, and so counts as a variant. */
  boolean isVariant() {
    return this == VARIANT || this == MUTAGEN || this == CONFLICT;
  }

  /** Whether it replaces residues, as opposed to marking where a chain is processed. */
  boolean isEdit() {
    return isVariant() || this == VAR_SEQ;
  }
}

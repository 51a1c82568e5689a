package org.pepgraph.core.formats;

/** What a column of a table says, other than a quantity. */
public enum Role {
  /** In any notation. */
  SEQUENCE("the peptide"),
  MODIFIED_SEQUENCE("the modified peptide"),
  /** A list of modified sequences, as Pepgraph writes it. */
  MODIFIED_FORMS("the modified peptides"),
  /** Listed beside the sequence, with their positions. */
  MODIFICATIONS("the modifications"),
  /** The positions of modifications that are listed without them. */
  MODIFIED_SITES("the positions of the modifications"),
  /** Together, all proteins that hold the peptide. */
  PROTEINS("the proteins"),
  /** Used only where the full list is absent. */
  INFERRED_PROTEINS("the proteins left by inference"),
  DECOY("marks decoys"),
  /** Percolator's label: -1 or false for a decoy. */
  TARGET("marks targets and decoys"),
  CONTAMINANT("marks contaminants"),
  /** A row has to pass in each. */
  Q_VALUES("a q-value, used as a filter"),
  /** Scores, which are q-values if their names say so. */
  SCORES("scores, used as a filter if they are q-values"),
  SCORE_NAMES("the names of the scores"),
  RANK("the rank of the match, used as a filter"),
  /** Together they name the run of a row in a long table. */
  RUN("the run"),
  CHANNEL("the channel or label"),
  /** Together they name the sample or plex of which a run is a fraction. */
  FRACTION_OF("the sample that a fraction belongs to"),
  FRACTION("the fraction"),
  CONDITION("the condition"),
  /** By which a file of reporter ions is joined to the matches. */
  SPECTRUM("the spectrum");

  private final String meaning;

  Role(String meaning) {
    this.meaning = meaning;
  }

  /** For the account of a read. */
  public String meaning() {
    return meaning;
  }
}

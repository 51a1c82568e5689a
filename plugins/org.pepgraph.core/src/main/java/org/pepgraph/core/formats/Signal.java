package org.pepgraph.core.formats;

/**
 * What one value of a quantity measures, and so when two rows repeat one measurement. The modified
 * peptide, the run and the channel are always part of its identity.
 *
 * @param what for the account, as in "counted once per precursor"
 * @param columns a selector for the rest of its identity
 * @param ofSequence whether all modified forms of a sequence share the value
 */
public record Signal(String what, String columns, Repeats repeats, boolean ofSequence) {
  /** What to make of several rows with one identity. */
  public enum Repeats {
    /** They are not expected. The largest value counts, with a warning if the values differ. */
    UNEXPECTED,
    /** Each match of a precursor carries its peak, or a part of it. The largest value counts. */
    LARGEST,
    /** They are candidate peaks, ranked by the last of the columns. The best one counts. */
    BEST_RANK,
    /** Equal values are one measurement, and different values are added. */
    DISTINCT,
    /**
     * The program adds up its rows, so they are added, with a warning if their values are equal.
     */
    ADDED
  }

  /** A precursor's peak, or a fragment's, of which there is one row per run. */
  static Signal single(String what, String columns) {
    return new Signal(what, columns, Repeats.UNEXPECTED, false);
  }

  /** A precursor's peak in a table of matches. */
  static Signal peak(String charge) {
    return new Signal("precursor", charge, Repeats.LARGEST, false);
  }

  /** Features, ions or peptides, of which one peptide may have several. */
  public static Signal distinct(String what, String columns) {
    return new Signal(what, columns, Repeats.DISTINCT, false);
  }

  /** The reporter ions of a spectrum. */
  static Signal spectrum(String columns) {
    return new Signal("spectrum", columns, Repeats.DISTINCT, true);
  }

  /** A value that the program has summed over all forms of a sequence. */
  static Signal sequence(String columns) {
    return new Signal("peptide", columns, Repeats.DISTINCT, true);
  }

  public Signal with(Repeats rule) {
    return new Signal(what, columns, rule, ofSequence);
  }
}

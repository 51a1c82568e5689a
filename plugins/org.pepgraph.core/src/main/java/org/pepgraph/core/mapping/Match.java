package org.pepgraph.core.mapping;

import org.pepgraph.core.sequence.Protein;

/**
 * One place at which a peptide stands in a protein.
 *
 * @param start its first residue, counted from 1
 * @param before the residue before it, or '-' at the start of a chain; {@code after} likewise
 */
public record Match(Protein protein, int start, char before, char after, Fit fit) {
  /** How well an occurrence fits, best first. */
  public enum Fit {
    /** The digestion yields it. */
    ENZYMATIC,
    TOO_MANY_MISSED_CLEAVAGES,
    UNSPECIFIC_ENDS,
    /** It stands there only if I and L are equal, and the user keeps them apart. */
    NEEDS_I_EQUALS_L,
    IN_DECOY
  }
}

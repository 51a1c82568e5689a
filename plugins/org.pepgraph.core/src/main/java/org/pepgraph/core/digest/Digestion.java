package org.pepgraph.core.digest;

import java.util.Locale;

/**
 * Which stretches of a protein count as its peptides.
 *
 * @param minLength inclusive, at least 1
 * @param maxLength inclusive
 * @param isoleucineIsLeucine whether peptides that differ only in I and L are one; cutting always
 *     sees the true letters
 */
public record Digestion(
    CleavageRule rule,
    Specificity specificity,
    int missedCleavages,
    int minLength,
    int maxLength,
    Methionine methionine,
    boolean isoleucineIsLeucine) {

  /** How many ends of a peptide must be cleavage sites or ends of its chain. */
  public enum Specificity {
    SPECIFIC,
    SEMI_SPECIFIC,
    UNSPECIFIC,
    /** No cut at all: a whole chain is one peptide. */
    NONE;

    public boolean usesRule() {
      return this == SPECIFIC || this == SEMI_SPECIFIC;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** What becomes of a methionine at the start of a protein. */
  public enum Methionine {
    KEEP,
    /** Each N-terminal peptide occurs with it and without it. */
    BOTH,
    REMOVE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}

package org.pepgraph.core.variants;

import java.util.List;

/** Monoisotopic masses in whole nanodaltons, so that a sum does not depend on its order. */
public final class Masses {
  private static final double PER_DALTON = 1e9;

  private static final double HYDROGEN = 1.00782503207;
  private static final double CARBON = 12;
  private static final double NITROGEN = 14.0030740048;
  private static final double OXYGEN = 15.99491461956;
  private static final double SULFUR = 31.97207100;
  private static final double SELENIUM = 79.9165213;

  /** The mass of B, X and Z, which stand for residues of different masses. */
  static final long UNKNOWN = -1;

  private final long[] residues = new long[26];
  private long ends = nanodaltons(2 * HYDROGEN + OXYGEN);

  /** The masses with fixed modifications added. */
  public Masses(List<Modification> fixed) {
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      long mass = unmodified(letter);
      for (Modification modification : fixed) {
        if (mass != UNKNOWN && (modification.sites() & Modification.site(letter)) != 0) {
          mass += modification.shift();
          if (mass <= 0) {
            throw new IllegalArgumentException(
                modification.name() + " leaves " + letter + " no mass.");
          }
        }
      }
      residues[letter - 'A'] = mass;
    }
    for (Modification modification : fixed) {
      if ((modification.sites() & (Modification.N_TERMINUS | Modification.C_TERMINUS)) != 0) {
        ends += modification.shift();
      }
    }
  }

  private static long unmodified(char residue) {
    return switch (residue) {
      case 'A' -> formula(3, 5, 1, 1, 0);
      case 'C' -> formula(3, 5, 1, 1, SULFUR);
      case 'D' -> formula(4, 5, 1, 3, 0);
      case 'E' -> formula(5, 7, 1, 3, 0);
      case 'F' -> formula(9, 9, 1, 1, 0);
      case 'G' -> formula(2, 3, 1, 1, 0);
      case 'H' -> formula(6, 7, 3, 1, 0);
      case 'I', 'J', 'L' -> formula(6, 11, 1, 1, 0);
      case 'K' -> formula(6, 12, 2, 1, 0);
      case 'M' -> formula(5, 9, 1, 1, SULFUR);
      case 'N' -> formula(4, 6, 2, 2, 0);
      case 'O' -> formula(12, 19, 3, 2, 0);
      case 'P' -> formula(5, 7, 1, 1, 0);
      case 'Q' -> formula(5, 8, 2, 2, 0);
      case 'R' -> formula(6, 12, 4, 1, 0);
      case 'S' -> formula(3, 5, 1, 2, 0);
      case 'T' -> formula(4, 7, 1, 2, 0);
      case 'U' -> formula(3, 5, 1, 1, SELENIUM);
      case 'V' -> formula(5, 9, 1, 1, 0);
      case 'W' -> formula(11, 10, 2, 1, 0);
      case 'Y' -> formula(9, 9, 1, 2, 0);
      default -> UNKNOWN;
    };
  }

  private static long formula(int carbon, int hydrogen, int nitrogen, int oxygen, double other) {
    return nanodaltons(
        carbon * CARBON + hydrogen * HYDROGEN + nitrogen * NITROGEN + oxygen * OXYGEN + other);
  }

  static long nanodaltons(double daltons) {
    return Math.round(daltons * PER_DALTON);
  }

  static double daltons(long nanodaltons) {
    return nanodaltons / PER_DALTON;
  }

  /** The sum of some residues, or {@link #UNKNOWN}. */
  long of(String sequence) {
    long sum = 0;
    for (int i = 0; i < sequence.length(); i++) {
      long mass = residues[sequence.charAt(i) - 'A'];
      if (mass == UNKNOWN) {
        return UNKNOWN;
      }
      sum += mass;
    }
    return sum;
  }

  /** What a peptide weighs beyond its residues: water, and fixed modifications of its ends. */
  long ends() {
    return ends;
  }
}

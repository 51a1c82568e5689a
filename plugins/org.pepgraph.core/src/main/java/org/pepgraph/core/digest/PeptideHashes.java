package org.pepgraph.core.digest;

/**
 * Hashes the stretches of one protein after another, so that equal peptides have equal hashes. It
 * keeps a polynomial hash of each prefix, from which that of any stretch follows in one step.
 */
final class PeptideHashes {
  private static final long BASE = 0x9E3779B97F4A7C15L;

  /** Nearly all proteins are shorter. */
  private static final int KEPT_RESIDUES = 1 << 13;

  private final byte[] residues;
  private final byte[] letters;
  private long[] prefixes = new long[1];
  private long[] powers = {1};
  private int origin;

  PeptideHashes(byte[] residues, Digestion digestion) {
    this.residues = residues;
    this.letters = comparedLetters(digestion);
  }

  /** For each residue, the letter by which it is compared. */
  static byte[] comparedLetters(Digestion digestion) {
    byte[] letters = new byte[128];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (byte) (i == 'I' && digestion.isoleucineIsLeucine() ? 'L' : i);
    }
    return letters;
  }

  /** Prepares the hashes of the stretches within these residues. */
  void moveTo(int start, int length) {
    if (length >= powers.length) {
      resize(Math.max(length, Math.min(KEPT_RESIDUES, 2 * length)));
    }
    origin = start;
    byte[] text = residues;
    byte[] compared = letters;
    long[] prefix = prefixes;
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = hash * BASE + compared[text[start + i]];
      prefix[i + 1] = hash;
    }
  }

  long of(int start, int end) {
    long hash = prefixes[end - origin] - prefixes[start - origin] * powers[end - start];
    hash = (hash ^ (hash >>> 29)) * BASE;
    return hash ^ (hash >>> 32);
  }

  /** Gives up the room of a very long protein, which is budgeted only while a thread is at it. */
  void trim() {
    if (powers.length > KEPT_RESIDUES + 1) {
      resize(0);
    }
  }

  private void resize(int length) {
    prefixes = new long[length + 1];
    powers = new long[length + 1];
    powers[0] = 1;
    for (int i = 1; i <= length; i++) {
      powers[i] = powers[i - 1] * BASE;
    }
  }
}

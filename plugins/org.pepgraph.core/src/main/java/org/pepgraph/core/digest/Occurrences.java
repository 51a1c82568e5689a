package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.HashCommon;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/** Lists the peptides of a run of proteins with a hash of each. One thread owns it. */
final class Occurrences {
  /** Receives one occurrence. Equal peptides have equal hashes. */
  interface Sink {
    void occurrence(long hash, int offset, int length, int protein);
  }

  private static final long BASE = 0x9E3779B97F4A7C15L;

  private final Proteome proteome;
  private final Cutter cutter;
  private final byte[] letters;
  private long[] prefixHashes = new long[1];
  private long[] powers = {1};

  Occurrences(Proteome proteome, Digestion digestion) {
    this.proteome = proteome;
    this.cutter = new Cutter(digestion, proteome.residues());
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

  void list(int firstProtein, int endProtein, Monitor monitor, Sink sink) {
    for (int i = firstProtein; i < endProtein; i++) {
      if (i % 64 == 0) {
        monitor.checkCancelled();
      }
      list(i, sink);
    }
  }

  private void list(int number, Sink sink) {
    Protein protein = proteome.proteins().get(number);
    int origin = protein.start();
    hashPrefixes(origin, protein.end() - origin);
    long[] prefix = prefixHashes;
    long[] power = powers;
    cutter.cut(
        protein,
        (start, end) -> {
          long hash = prefix[end - origin] - prefix[start - origin] * power[end - start];
          sink.occurrence(HashCommon.murmurHash3(hash), start, end - start, number);
        });
  }

  /** Polynomial hashes of all prefixes, from which that of any stretch follows in one step. */
  private void hashPrefixes(int origin, int length) {
    if (length >= powers.length) {
      prefixHashes = new long[length + 1];
      powers = new long[length + 1];
      powers[0] = 1;
      for (int i = 1; i <= length; i++) {
        powers[i] = powers[i - 1] * BASE;
      }
    }
    byte[] residues = proteome.residues();
    long[] prefix = prefixHashes;
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = hash * BASE + letters[residues[origin + i]];
      prefix[i + 1] = hash;
    }
  }
}

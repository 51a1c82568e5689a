package org.pepgraph.core.digest;

import java.util.Arrays;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/**
 * The places at which a run of proteins yields peptides, in protein order, with a hash of each. It
 * holds only those of one hash partition.
 */
final class Occurrences implements Cutter.Sink {
  private static final long BASE = 0x9E3779B97F4A7C15L;

  /**
   * Equal peptides have equal hashes. The first {@link #count} entries of each array are in use.
   */
  int[] hashes;

  int[] offsets;
  int[] lengths;
  int[] proteins;
  int count;

  private final int partition;
  private final int partitions;
  private long[] prefixHashes = new long[1];
  private long[] powers = {1};
  private int protein;
  private int origin;

  Occurrences(int partition, int partitions, int capacity) {
    this.partition = partition;
    this.partitions = partitions;
    hashes = new int[capacity];
    offsets = new int[capacity];
    lengths = new int[capacity];
    proteins = new int[capacity];
  }

  /** For each residue, the letter by which it is compared. */
  static byte[] comparedLetters(Digestion digestion) {
    byte[] letters = new byte[128];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (byte) (i == 'I' && digestion.isoleucineIsLeucine() ? 'L' : i);
    }
    return letters;
  }

  void list(Proteome proteome, int first, int end, Digestion digestion, Monitor monitor) {
    Cutter cutter = new Cutter(digestion, proteome.residues());
    byte[] letters = comparedLetters(digestion);
    for (protein = first; protein < end; protein++) {
      if (protein % 64 == 0) {
        monitor.checkCancelled();
      }
      Protein next = proteome.proteins().get(protein);
      origin = next.start();
      hashPrefixes(proteome.residues(), letters, next.end() - origin);
      cutter.cut(next, this);
    }
  }

  /** Polynomial hashes of all prefixes, from which that of any stretch follows in one step. */
  private void hashPrefixes(byte[] residues, byte[] letters, int length) {
    if (length >= powers.length) {
      prefixHashes = new long[length + 1];
      powers = new long[length + 1];
      powers[0] = 1;
      for (int i = 1; i <= length; i++) {
        powers[i] = powers[i - 1] * BASE;
      }
    }
    long[] prefix = prefixHashes;
    int start = origin;
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = hash * BASE + letters[residues[start + i]];
      prefix[i + 1] = hash;
    }
  }

  @Override
  public void peptide(int start, int end) {
    long hash = prefixHashes[end - origin] - prefixHashes[start - origin] * powers[end - start];
    hash = (hash ^ (hash >>> 29)) * BASE;
    hash ^= hash >>> 32;
    if ((((hash >>> 32) * partitions) >>> 32) != partition) {
      return;
    }
    if (count == hashes.length) {
      grow();
    }
    hashes[count] = (int) hash;
    offsets[count] = start;
    lengths[count] = end - start;
    proteins[count++] = protein;
  }

  private void grow() {
    if (count >= Chains.MAX_PER_SLICE) {
      throw new InputException(
          "Some proteins repeat one stretch too often for this digestion. Narrow the length bounds.");
    }
    int capacity = Math.min(Chains.MAX_PER_SLICE, count + count / 4 + 16);
    hashes = Arrays.copyOf(hashes, capacity);
    offsets = Arrays.copyOf(offsets, capacity);
    lengths = Arrays.copyOf(lengths, capacity);
    proteins = Arrays.copyOf(proteins, capacity);
  }
}

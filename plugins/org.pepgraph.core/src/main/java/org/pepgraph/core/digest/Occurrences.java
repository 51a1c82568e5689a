package org.pepgraph.core.digest;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
  private static final int PEPTIDES_PER_CHECK = 1 << 22;
  private static final int RECENT = 1 << 12;

  /**
   * Equal peptides have equal hashes. The first {@link #count} entries of each array are in use.
   */
  int[] hashes;

  int[] offsets;
  int[] lengths;
  int[] proteins;
  int count;

  private final Proteome proteome;
  private final Monitor monitor;
  private final int partition;
  private final int partitions;
  private long[] prefixHashes = new long[1];
  private long[] powers = {1};
  private int protein;
  private int origin;
  private long unchecked;

  /** By the low bits of a hash, its latest place. Null until there are more than were expected. */
  private int @Nullable [] recent;

  Occurrences(Proteome proteome, int partition, int partitions, int capacity, Monitor monitor) {
    this.proteome = proteome;
    this.monitor = monitor;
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

  void list(Slice slice, Digestion digestion) {
    Cutter cutter = new Cutter(digestion, proteome.residues());
    byte[] letters = comparedLetters(digestion);
    for (protein = slice.first(); protein < slice.end(); protein++) {
      if (protein % 64 == 0) {
        monitor.checkCancelled();
      }
      Protein next = proteome.proteins().get(protein);
      origin = next.start();
      hashPrefixes(proteome.residues(), letters, next.length());
      cutter.cut(next, this);
    }
    // Only the proteins at hand are budgeted for, and this object lives on.
    prefixHashes = new long[1];
    powers = new long[] {1};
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
  public void peptides(int start, int shortest, int longest) {
    // Without a maximum length, a single protein can have billions.
    unchecked += longest;
    if (unchecked > PEPTIDES_PER_CHECK) {
      unchecked = 0;
      monitor.checkCancelled();
    }
    Cutter.Sink.super.peptides(start, shortest, longest);
  }

  @Override
  public void peptide(int start, int end) {
    long hash = prefixHashes[end - origin] - prefixHashes[start - origin] * powers[end - start];
    hash = (hash ^ (hash >>> 29)) * BASE;
    hash ^= hash >>> 32;
    if ((((hash >>> 32) * partitions) >>> 32) != partition) {
      return;
    }
    if (recent != null && repeats(recent, (int) hash, start, end)) {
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

  /**
   * Whether the protein has just yielded these very residues. All repeats of a stretch fall into
   * one partition, which they would overfill.
   */
  private boolean repeats(int[] latest, int hash, int start, int end) {
    int place = latest[hash & (RECENT - 1)];
    byte[] residues = proteome.residues();
    if (hashes[place] == hash
        && proteins[place] == protein
        && Arrays.equals(
            residues, start, end, residues, offsets[place], offsets[place] + lengths[place])) {
      return true;
    }
    latest[hash & (RECENT - 1)] = count;
    return false;
  }

  private void grow() {
    if (recent == null) {
      recent = new int[RECENT];
    }
    if (count >= Chains.MAX_PER_SLICE) {
      throw new InputException(
          "Too many proteins have the same peptides for this digestion. Narrow the length bounds.");
    }
    int capacity = Math.min(Chains.MAX_PER_SLICE, count + count / 4 + 16);
    hashes = Arrays.copyOf(hashes, capacity);
    offsets = Arrays.copyOf(offsets, capacity);
    lengths = Arrays.copyOf(lengths, capacity);
    proteins = Arrays.copyOf(proteins, capacity);
  }
}

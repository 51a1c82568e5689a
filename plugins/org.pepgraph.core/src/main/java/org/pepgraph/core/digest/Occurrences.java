package org.pepgraph.core.digest;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Places at which proteins yield peptides, in protein order, on their way to one {@link Shard}. */
final class Occurrences {
  private static final int RECENT = 1 << 12;

  /** The first {@link #count} entries of each array are in use. */
  int[] hashes;

  int[] offsets;
  int[] lengths;
  int[] proteins;
  int count;

  private final byte[] residues;

  /** By the low bits of a hash, its latest place. Null until there are more than were expected. */
  private int @Nullable [] recent;

  Occurrences(byte[] residues, int capacity) {
    this.residues = residues;
    hashes = new int[capacity];
    offsets = new int[capacity];
    lengths = new int[capacity];
    proteins = new int[capacity];
  }

  void clear() {
    count = 0;
  }

  void add(int hash, int start, int end, int protein) {
    if (recent != null && repeats(recent, hash, start, end, protein)) {
      return;
    }
    int place = count;
    if (place == hashes.length) {
      grow();
    }
    hashes[place] = hash;
    offsets[place] = start;
    lengths[place] = end - start;
    proteins[place] = protein;
    count = place + 1;
  }

  /**
   * Whether the protein has just yielded these very residues. All repeats of a stretch go to one
   * shard, and those of a long protein would fill the memory.
   */
  private boolean repeats(int[] latest, int hash, int start, int end, int protein) {
    int place = latest[hash & (RECENT - 1)];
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
    int capacity = count + count / 4 + 16;
    hashes = Arrays.copyOf(hashes, capacity);
    offsets = Arrays.copyOf(offsets, capacity);
    lengths = Arrays.copyOf(lengths, capacity);
    proteins = Arrays.copyOf(proteins, capacity);
  }
}

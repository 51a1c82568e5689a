package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The occurrences that share the top bits of their hash: few enough to be told apart within the
 * processor's cache. Equal hashes are never trusted; the residues decide.
 */
final class Bucket {
  private static final int HASH = 0;
  private static final int OFFSET = 1;
  private static final int LENGTH = 2;
  private static final int PROTEIN = 3;
  private static final int FIELDS = 4;

  static final int BYTES_PER_OCCURRENCE = FIELDS * Integer.BYTES;
  static final int MAX_OCCURRENCES = Integer.MAX_VALUE / FIELDS / 2;

  private final int[] records;

  /** Once merged, the index of the same peptide's next occurrence replaces the hash. */
  private static final int NEXT = HASH;

  private int[] firsts = new int[0];

  Bucket(int occurrences) {
    records = new int[occurrences * FIELDS];
  }

  /** Indexes must ascend with the proteins. Threads may fill different indexes at once. */
  void set(int index, int hash, int offset, int length, int protein) {
    int at = index * FIELDS;
    records[at + HASH] = hash;
    records[at + OFFSET] = offset;
    records[at + LENGTH] = length;
    records[at + PROTEIN] = protein;
  }

  /** Chains the occurrences of each peptide, and returns the number of distinct peptides. */
  int merge(byte[] residues, byte[] letters) {
    int count = records.length / FIELDS;
    int mask = Integer.highestOneBit(Math.max(count, 1)) * 4 - 1;
    // Backwards, so that a slot ends up holding the first occurrence and chains ascend.
    int[] slots = new int[mask + 1];
    int[] next = new int[count];
    int distinct = 0;
    for (int index = count - 1; index >= 0; index--) {
      int at = index * FIELDS;
      int slot = records[at + HASH] & mask;
      while (slots[slot] != 0 && !absorbs(at, (slots[slot] - 1) * FIELDS, residues, letters)) {
        slot = (slot + 1) & mask;
      }
      distinct += slots[slot] == 0 ? 1 : 0;
      next[index] = slots[slot] - 1;
      slots[slot] = index + 1;
    }
    firsts = new int[distinct];
    int found = 0;
    for (int slot : slots) {
      if (slot != 0) {
        firsts[found++] = slot - 1;
      }
    }
    for (int index = 0; index < count; index++) {
      records[index * FIELDS + NEXT] = next[index];
    }
    return distinct;
  }

  /** Whether two occurrences are one peptide. If so, the first takes the smaller spelling. */
  private boolean absorbs(int at, int other, byte[] residues, byte[] letters) {
    int length = records[at + LENGTH];
    if (records[at + HASH] != records[other + HASH] || length != records[other + LENGTH]) {
      return false;
    }
    int a = records[at + OFFSET];
    int b = records[other + OFFSET];
    int differing = Arrays.mismatch(residues, a, a + length, residues, b, b + length);
    if (differing < 0) {
      return true;
    }
    for (int i = differing; i < length; i++) {
      if (letters[residues[a + i]] != letters[residues[b + i]]) {
        return false;
      }
    }
    if (residues[b + differing] < residues[a + differing]) {
      records[at + OFFSET] = b;
    }
    return true;
  }

  /** Receives a distinct peptide with its ascending proteins, in a list that is reused. */
  interface Sink {
    void peptide(int offset, int length, IntArrayList proteins);
  }

  void forEachPeptide(Sink sink) {
    IntArrayList proteins = new IntArrayList();
    for (int first : firsts) {
      proteins.clear();
      int last = -1;
      for (int index = first; index >= 0; index = records[index * FIELDS + NEXT]) {
        int protein = records[index * FIELDS + PROTEIN];
        if (protein != last) {
          proteins.add(protein);
          last = protein;
        }
      }
      sink.peptide(records[first * FIELDS + OFFSET], records[first * FIELDS + LENGTH], proteins);
    }
  }
}

package org.pepgraph.core.digest;

import java.util.Arrays;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.monitor.Monitor;

/**
 * Collects the distinct peptides of some hashes with their proteins, on one thread at a time. The
 * residues tell peptides apart: a hash is never trusted. Occurrences must come in protein order.
 * There a peptide mostly has the same relatives as the one before it, so their residues are in the
 * processor's cache.
 */
final class Shard {
  private static final int OFFSET = 0;
  private static final int LENGTH = 1;
  private static final int SET = 2;

  private static final int BATCH = 256;
  private static final int OCCURRENCES_PER_CHECK = 1 << 20;

  private final byte[] residues;
  private final Digestion digestion;
  private final byte[] letters;
  private final Triples peptides = new Triples();
  private final SetTree sets = new SetTree();
  private int longPeptides;

  /** A peptide's number plus one, below as many bits of its hash as fit; 0 is free. */
  private int[] slots = {};

  private int numberBits;

  @SuppressWarnings({"UnusedVariable", "unused"}) // Keeps the reads that fetch the slots early.
  private int fetched;

  Shard(byte[] residues, Digestion digestion, int expectedOccurrences) {
    this.residues = residues;
    this.digestion = digestion;
    this.letters = PeptideHashes.comparedLetters(digestion);
    resize(expectedOccurrences + expectedOccurrences / 4 + 2 * BATCH);
  }

  void add(Occurrences found, Monitor monitor) {
    for (int from = 0; from < found.count; from += BATCH) {
      if (from % OCCURRENCES_PER_CHECK == 0) {
        monitor.checkCancelled();
      }
      if (peptides.count() + BATCH > slots.length - slots.length / 8) {
        resize(slots.length + slots.length / 2);
      }
      add(found, from, Math.min(found.count, from + BATCH));
    }
  }

  private void add(Occurrences found, int from, int to) {
    int[] hashes = found.hashes;
    // These reads do not wait for each other, so their cache misses overlap.
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += slots[home(hashes[i])];
    }
    fetched = sum;
    for (int i = from; i < to; i++) {
      add(hashes[i], found.offsets[i], found.lengths[i], found.proteins[i]);
    }
  }

  private void add(int hash, int offset, int length, int protein) {
    int mark = hash << numberBits;
    int slot = home(hash);
    for (; slots[slot] != 0; slot = after(slot)) {
      int entry = slots[slot] ^ mark;
      int peptide = entry - 1;
      if (entry >>> numberBits == 0 && unite(peptide, offset, length)) {
        peptides.set(peptide, SET, sets.with(peptides.get(peptide, SET), protein));
        return;
      }
    }
    slots[slot] = mark | (peptides.add(offset, length, sets.with(SetTree.EMPTY, protein)) + 1);
    if (length >= PeptideList.LONG) {
      longPeptides++;
    }
  }

  /** Whether a stretch is this peptide, which then takes the spelling that sorts first. */
  private boolean unite(int peptide, int offset, int length) {
    if (peptides.get(peptide, LENGTH) != length) {
      return false;
    }
    byte[] text = residues;
    int known = peptides.get(peptide, OFFSET);
    int differing = Arrays.mismatch(text, known, known + length, text, offset, offset + length);
    if (differing < 0) {
      return true;
    }
    for (int i = differing; i < length; i++) {
      if (letters[text[known + i]] != letters[text[offset + i]]) {
        return false;
      }
    }
    if (text[offset + differing] < text[known + differing]) {
      peptides.set(peptide, OFFSET, offset);
    }
    return true;
  }

  private int home(int hash) {
    return (int) ((Integer.toUnsignedLong(hash) * slots.length) >>> 32);
  }

  private int after(int slot) {
    return slot + 1 == slots.length ? 0 : slot + 1;
  }

  /** Hashes the peptides again, as the slots keep too little of a hash. It is rarely needed. */
  private void resize(int size) {
    slots = new int[size];
    numberBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    PeptideHashes hashes = new PeptideHashes(residues, digestion);
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      int offset = peptides.get(peptide, OFFSET);
      int length = peptides.get(peptide, LENGTH);
      hashes.moveTo(offset, length);
      int hash = (int) hashes.of(offset, offset + length);
      int slot = home(hash);
      while (slots[slot] != 0) {
        slot = after(slot);
      }
      slots[slot] = (hash << numberBits) | (peptide + 1);
    }
  }

  int peptideCount() {
    return peptides.count();
  }

  /** How many peptides have a length that does not fit a byte. */
  int longPeptideCount() {
    return longPeptides;
  }

  /** Ends the collecting, and returns those of its sets that a peptide has been left with. */
  boolean[] finish() {
    slots = new int[0];
    boolean[] used = new boolean[sets.count()];
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      used[peptides.get(peptide, SET)] = true;
    }
    return used;
  }

  int[] proteinsOfSet(int set) {
    return sets.proteins(set);
  }

  void appendPeptides(PeptideList.Stretches result) {
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      result.add(peptides.get(peptide, OFFSET), peptides.get(peptide, LENGTH));
    }
  }

  /** Writes each peptide's set from {@code first} on, by its number in the result. */
  void writeSets(int[] numberOfSet, int[] setOfPeptide, int first) {
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      setOfPeptide[first + peptide] = numberOfSet[peptides.get(peptide, SET)];
    }
  }
}

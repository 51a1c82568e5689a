package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pepgraph.core.incidence.DistinctLists;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.monitor.Monitor;

/**
 * Links the occurrences of equal hash, and then tells their peptides apart by their residues: a
 * hash is never trusted. The second step goes in protein order, where a peptide mostly has the same
 * relatives as the one before it, so their residues are in the processor's cache.
 */
final class Chains {
  /** An occurrence is named by its slice, and by this many bits for its place there. */
  private static final int PLACE_BITS = 25;

  static final int SLICES = 32;
  static final int MAX_PER_SLICE = 1 << PLACE_BITS;

  private static final int PLACE = MAX_PER_SLICE - 1;
  private static final int END = -1;
  private static final int BATCH = 256;

  private final Occurrences[] slices;
  private final int[][] next = new int[SLICES][];
  private final boolean[][] follows = new boolean[SLICES][];

  Chains(Occurrences[] slices, Monitor monitor) {
    this.slices = slices;
    long total = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      next[slice] = new int[slices[slice].count];
      follows[slice] = new boolean[slices[slice].count];
      total += slices[slice].count;
    }
    int tables = Math.min(8, Runtime.getRuntime().availableProcessors());
    int slots = (int) (total * 9 / 8 / tables) + 4 * BATCH;
    IntStream.range(0, tables)
        .parallel()
        .forEach(table -> new Table(table, tables, slots).link(monitor));
  }

  /** Holds, for the hashes of one thread, the earliest occurrence seen so far. */
  private final class Table {
    private final int table;
    private final int tables;

    /** The hash in the upper half and the occurrence plus one in the lower; 0 is free. */
    private long[] slots;

    private int used;
    private final int[] batch = new int[BATCH];

    @SuppressWarnings({"UnusedVariable", "unused"}) // Keeps the reads that fetch the slots early.
    private long fetched;

    Table(int table, int tables, int size) {
      this.table = table;
      this.tables = tables;
      this.slots = new long[size];
    }

    /** Backwards, so that chains ascend with the proteins. */
    void link(Monitor monitor) {
      for (int slice = SLICES - 1; slice >= 0; slice--) {
        monitor.advance(Digester.ACTIVITY, 1 - (slice + 1.0) / SLICES);
        for (int end = slices[slice].count; end > 0; end -= BATCH) {
          link(slice, Math.max(0, end - BATCH), end);
        }
      }
    }

    private void link(int slice, int from, int to) {
      int[] hashes = slices[slice].hashes;
      int size = 0;
      for (int place = to - 1; place >= from; place--) {
        batch[size] = place;
        // Adds 1 for this table's hashes, without a branch that the processor could not foresee.
        size += (((((hashes[place] & 0xFF) * tables) >>> 8) ^ table) - 1) >>> 31;
      }
      if (used + size > slots.length - slots.length / 16) {
        grow();
      }
      // These reads do not wait for each other, so their cache misses overlap.
      long sum = 0;
      for (int i = 0; i < size; i++) {
        sum += slots[home(hashes[batch[i]])];
      }
      fetched = sum;
      for (int i = 0; i < size; i++) {
        int place = batch[i];
        int slot = find(hashes[place]);
        int later = (int) slots[slot] - 1;
        next[slice][place] = later;
        if (later == END) {
          used++;
        } else {
          follows[later >>> PLACE_BITS][later & PLACE] = true;
        }
        slots[slot] = ((long) hashes[place] << 32) | (((slice << PLACE_BITS) | place) + 1);
      }
    }

    private int home(int hash) {
      return (int) (((hash & 0xFFFFFFFFL) * slots.length) >>> 32);
    }

    private int find(int hash) {
      int slot = home(hash);
      while (slots[slot] != 0 && (int) (slots[slot] >>> 32) != hash) {
        slot = slot + 1 == slots.length ? 0 : slot + 1;
      }
      return slot;
    }

    private void grow() {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          slots[find((int) (entry >>> 32))] = entry;
        }
      }
    }
  }

  /**
   * The distinct peptides that first occur in a slice.
   *
   * @param peptides three numbers each: its offset, its length, and either its one protein or the
   *     complement of the number of its list in {@code sharedBy}
   */
  record Found(IntArrayList peptides, IntLists sharedBy) {
    int count() {
      return peptides.size() / 3;
    }

    long countAtLeast(int length) {
      return IntStream.range(0, count()).filter(i -> peptides.getInt(3 * i + 1) >= length).count();
    }
  }

  Found peptides(int slice, byte[] residues, byte[] letters) {
    Occurrences own = slices[slice];
    int heads = 0;
    for (boolean follower : follows[slice]) {
      heads += follower ? 0 : 1;
    }
    Walk walk = new Walk(residues, letters, heads);
    for (int place = 0; place < own.count; place++) {
      if (follows[slice][place]) {
        continue;
      }
      if (next[slice][place] == END) {
        walk.add(own.offsets[place], own.lengths[place], own.proteins[place]);
      } else {
        for (int head = (slice << PLACE_BITS) | place; head != END; ) {
          head = walk.takeFirstPeptide(head);
        }
      }
    }
    return new Found(walk.peptides, walk.sharedBy.build());
  }

  private final class Walk {
    private final byte[] residues;
    private final byte[] letters;
    private final IntArrayList peptides;
    private final DistinctLists sharedBy = new DistinctLists();
    private int[] proteins = new int[16];

    Walk(byte[] residues, byte[] letters, int expected) {
      this.residues = residues;
      this.letters = letters;
      this.peptides = new IntArrayList(3 * expected + 300);
    }

    void add(int offset, int length, int proteinOrList) {
      peptides.add(offset);
      peptides.add(length);
      peptides.add(proteinOrList);
    }

    /** Returns the chain of the occurrences that only shared the peptide's hash. */
    int takeFirstPeptide(int head) {
      Occurrences slice = slices[head >>> PLACE_BITS];
      int offset = slice.offsets[head & PLACE];
      int length = slice.lengths[head & PLACE];
      proteins[0] = slice.proteins[head & PLACE];
      int count = 1;
      int rest = END;
      int lastOfRest = END;
      for (int at = after(head); at != END; at = after(at)) {
        slice = slices[at >>> PLACE_BITS];
        int place = at & PLACE;
        int spelling =
            slice.lengths[place] == length ? spelling(offset, slice.offsets[place], length) : -1;
        if (spelling < 0) {
          if (rest == END) {
            rest = at;
          } else {
            next[lastOfRest >>> PLACE_BITS][lastOfRest & PLACE] = at;
          }
          lastOfRest = at;
        } else {
          offset = spelling;
          if (slice.proteins[place] != proteins[count - 1]) {
            proteins = count == proteins.length ? Arrays.copyOf(proteins, 2 * count) : proteins;
            proteins[count++] = slice.proteins[place];
          }
        }
      }
      if (rest != END) {
        next[lastOfRest >>> PLACE_BITS][lastOfRest & PLACE] = END;
      }
      add(offset, length, count == 1 ? proteins[0] : ~sharedBy.number(proteins, 0, count));
      return rest;
    }

    private int after(int occurrence) {
      return next[occurrence >>> PLACE_BITS][occurrence & PLACE];
    }

    /** Of two stretches that are one peptide, the one that is spelled first; else -1. */
    private int spelling(int a, int b, int length) {
      byte[] text = residues;
      int same = 0;
      while (same < length && text[a + same] == text[b + same]) {
        same++;
      }
      for (int i = same; i < length; i++) {
        if (letters[text[a + i]] != letters[text[b + i]]) {
          return -1;
        }
      }
      return same < length && text[b + same] < text[a + same] ? b : a;
    }
  }
}

package org.pepgraph.core.incidence;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.IntPredicate;

/**
 * Finds numbered items by their hash while the items stay in their owner's arrays. A map would need
 * an object per key, and there are millions.
 */
final class HashIndex {
  /** The hash in the upper half and the item plus one in the lower; 0 is free. */
  private long[] slots = new long[16];

  private int size;

  /** The item that has this hash and passes the test, or else the next number, now taken. */
  int findOrAdd(int hash, IntPredicate isEqual) {
    int mixed = HashCommon.murmurHash3(hash);
    int mask = slots.length - 1;
    int slot = mixed & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if ((int) (slots[slot] >>> 32) == mixed && isEqual.test((int) slots[slot] - 1)) {
        return (int) slots[slot] - 1;
      }
    }
    size++;
    slots[slot] = (long) mixed << 32 | size;
    if (size > slots.length / 4 * 3) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[old.length * 2];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}

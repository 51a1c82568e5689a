package org.pepgraph.core.incidence;

/** Numbers lists of ints from 0, giving equal lists the same number. */
public final class DistinctLists {
  private final IntLists.Builder lists = new IntLists.Builder();
  private final HashIndex index = new HashIndex();
  private final int singles;

  public DistinctLists() {
    this(0);
  }

  /** Starts with a list for each value below {@code singles}, whose number is that value. */
  public DistinctLists(int singles) {
    this.singles = singles;
    for (int value = 0; value < singles; value++) {
      lists.add(value);
      lists.endList();
    }
  }

  public int number(int[] list) {
    return number(list, 0, list.length);
  }

  public int number(int[] list, int from, int to) {
    if (to - from == 1 && list[from] >= 0 && list[from] < singles) {
      return list[from];
    }
    int hash = 1;
    for (int i = from; i < to; i++) {
      hash = (hash + list[i]) * 0x9E3779B1;
    }
    int number =
        singles + index.findOrAdd(hash, known -> lists.holds(singles + known, list, from, to));
    return number < lists.count() ? number : lists.addList(list, from, to);
  }

  /** The most memory that the lists so far take, which is while their arrays grow or are built. */
  public long peakBytes() {
    return peakBytes(lists.count(), lists.total());
  }

  /** An array is there twice while it grows, and the collector may not be able to close the gap. */
  public static long peakBytes(long lists, long values) {
    return 32 * lists + 12 * values;
  }

  public IntLists build() {
    return lists.build();
  }
}

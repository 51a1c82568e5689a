package org.pepgraph.core.incidence;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Numbered lists of ints in two arrays (compressed sparse rows). Immutable. */
public final class IntLists {
  private final int[] starts;
  private final int[] values;

  private IntLists(int[] starts, int[] values) {
    this.starts = starts;
    this.values = values;
  }

  /**
   * Sorts the items 0 to {@code items - 1} into lists, each in ascending order.
   *
   * @param listOf an item's list, or a negative number to leave it out
   */
  public static IntLists group(int lists, int items, IntUnaryOperator listOf) {
    int[] starts = new int[lists + 1];
    for (int item = 0; item < items; item++) {
      int list = listOf.applyAsInt(item);
      if (list >= 0) {
        starts[list + 1]++;
      }
    }
    int[] next = accumulate(starts);
    int[] values = new int[starts[lists]];
    for (int item = 0; item < items; item++) {
      int list = listOf.applyAsInt(item);
      if (list >= 0) {
        values[next[list]++] = item;
      }
    }
    return new IntLists(starts, values);
  }

  public static IntLists of(int[]... lists) {
    Builder builder = new Builder();
    for (int[] list : lists) {
      builder.addList(list, 0, list.length);
    }
    return builder.build();
  }

  /** For each value below {@code valueCount}, the lists that hold it, in ascending order. */
  public IntLists transpose(int valueCount) {
    int[] newStarts = new int[valueCount + 1];
    for (int value : values) {
      newStarts[value + 1]++;
    }
    int[] next = accumulate(newStarts);
    int[] newValues = new int[values.length];
    for (int list = 0; list < count(); list++) {
      for (int i = starts[list]; i < starts[list + 1]; i++) {
        newValues[next[values[i]]++] = list;
      }
    }
    return new IntLists(newStarts, newValues);
  }

  /** Turns sizes into starts, and returns a copy to use as cursors. */
  private static int[] accumulate(int[] starts) {
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    return starts.clone();
  }

  /** The given lists, in the given order. */
  public IntLists select(int[] lists) {
    int total = 0;
    for (int list : lists) {
      total = Math.addExact(total, size(list));
    }
    Builder builder = new Builder(lists.length, total);
    for (int list : lists) {
      builder.addList(values, starts[list], starts[list + 1]);
    }
    return builder.build();
  }

  public int count() {
    return starts.length - 1;
  }

  /** The number of values in all lists. */
  public int total() {
    return values.length;
  }

  public int size(int list) {
    return starts[list + 1] - starts[list];
  }

  public int get(int list, int index) {
    return values[starts[list] + index];
  }

  public int[] toArray(int list) {
    return Arrays.copyOfRange(values, starts[list], starts[list + 1]);
  }

  public IntStream stream(int list) {
    return Arrays.stream(values, starts[list], starts[list + 1]);
  }

  /** Compares two lists as words are compared. */
  public int compare(int a, int b) {
    return Arrays.compare(values, starts[a], starts[a + 1], values, starts[b], starts[b + 1]);
  }

  /**
   * The given lists in the order of {@link #compare}; equal ones keep their order. None may be
   * empty, and all values are below {@code valueCount}.
   */
  public int[] sorted(int[] lists, int valueCount) {
    // Grouping by the first value leaves few lists to compare.
    IntLists byFirst = group(valueCount, lists.length, i -> get(lists[i], 0));
    int[] sorted = new int[lists.length];
    Arrays.setAll(sorted, i -> lists[byFirst.values[i]]);
    int[] spare = sorted.clone();
    IntComparator order = this::compare;
    for (int first = 0; first < valueCount; first++) {
      IntArrays.mergeSort(sorted, byFirst.starts[first], byFirst.starts[first + 1], order, spare);
    }
    return sorted;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntLists lists
        && Arrays.equals(starts, lists.starts)
        && Arrays.equals(values, lists.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(starts) + Arrays.hashCode(values);
  }

  /** Collects lists one after the other. */
  public static final class Builder {
    private int[] starts;
    private int[] values;
    private int count;
    private int total;

    public Builder() {
      this(8, 16);
    }

    /** With room for so many lists and values in all, which spares the copies of growing. */
    public Builder(int lists, int values) {
      this.starts = new int[lists + 1];
      this.values = new int[values];
    }

    public void add(int value) {
      if (total == values.length) {
        values = IntArrays.grow(values, total + 1);
      }
      values[total++] = value;
    }

    /** Closes the list of the values added since the last one, and returns its number. */
    public int endList() {
      starts = IntArrays.grow(starts, count + 2);
      starts[count + 1] = total;
      return count++;
    }

    /** Like {@link #endList}, but sorts the list and keeps each value once. */
    public int endSet() {
      int from = starts[count];
      Arrays.sort(values, from, total);
      int end = from;
      for (int i = from; i < total; i++) {
        if (i == from || values[i] != values[end - 1]) {
          values[end++] = values[i];
        }
      }
      total = end;
      return endList();
    }

    int addList(int[] list, int from, int to) {
      values = IntArrays.grow(values, Math.addExact(total, to - from));
      System.arraycopy(list, from, values, total, to - from);
      total += to - from;
      return endList();
    }

    public int count() {
      return count;
    }

    int total() {
      return total;
    }

    boolean holds(int list, int[] other, int from, int to) {
      return Arrays.equals(values, starts[list], starts[list + 1], other, from, to);
    }

    public IntLists build() {
      // A full array can be shared, as adding to it would replace it.
      return new IntLists(IntArrays.trim(starts, count + 1), IntArrays.trim(values, total));
    }
  }
}

package org.pepgraph.core.conditions;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.UnionFind;

/** Which samples can be compared, directly or through others. */
public final class LinkedSets {
  private LinkedSets() {}

  /**
   * Links the samples that share a condition or a block.
   *
   * @return for each sample, a number below the count of samples that stands for its set
   */
  public static int[] ofBlocks(int[] conditions, int[] blocks, IntPredicate counts) {
    UnionFind sets = new UnionFind(conditions.length);
    for (int[] groups : List.of(conditions, blocks)) {
      int[] first = new int[groups.length];
      Arrays.fill(first, -1);
      for (int s = 0; s < groups.length; s++) {
        if (counts.test(s)) {
          first[groups[s]] = first[groups[s]] < 0 ? s : first[groups[s]];
          sets.union(first[groups[s]], s);
        }
      }
    }
    return IntStream.range(0, conditions.length).map(sets::find).toArray();
  }

  /** Likewise links the samples in which one row has values. */
  public static int[] ofRows(double[][] rows, int samples) {
    UnionFind sets = new UnionFind(samples);
    for (double[] row : rows) {
      int first = -1;
      for (int s = 0; s < samples; s++) {
        if (!Double.isNaN(row[s])) {
          first = first < 0 ? s : first;
          sets.union(first, s);
        }
      }
    }
    return IntStream.range(0, samples).map(sets::find).toArray();
  }
}

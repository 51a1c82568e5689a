package org.pepgraph.core.variants;

import java.util.Arrays;
import org.pepgraph.core.monitor.Monitor;

/**
 * For each node, the weights (lengths or masses) that the rest of a path can have, given how many
 * missed cleavages and variants it may still use. They are kept as a few intervals, which may cover
 * too much but never too little, so a walk can turn back as soon as none leads to a wanted weight.
 */
final class Reach {
  /** An allowance this large is treated as unlimited. */
  private static final int TRACKED = 8;

  private static final long[] EMPTY = {};

  /** Says whether any wanted weight lies in an inclusive range. */
  interface Wanted {
    boolean anyBetween(long low, long high);
  }

  /** The allowances 0 to {@code top} that are told apart; if open, the top one is unlimited. */
  private record Allowance(int top, boolean open) {
    static Allowance of(int bound) {
      return new Allowance(
          bound == Bounds.NO_LIMIT ? 0 : Math.min(bound, TRACKED), bound >= TRACKED);
    }

    /** Negative if the allowance does not cover the cost. */
    int after(int allowance, int cost) {
      return open && allowance == top ? top : allowance - cost;
    }
  }

  private final Allowance missed;
  private final Allowance variants;
  private final long ceiling;
  private final int mostIntervals;

  /** Low and high ends in turn, ascending; a node's own weight is included. */
  private final long[][][] intervals;

  /**
   * Works back from the ends of the graph.
   *
   * @param weights of the nodes, not negative
   * @param ceiling the highest weight that is ever wanted
   */
  Reach(
      ProteinGraph graph,
      Bounds bounds,
      long[] weights,
      long ceiling,
      int mostIntervals,
      Monitor monitor) {
    this.missed = Allowance.of(bounds.missedCleavages());
    this.variants = Allowance.of(bounds.variants());
    this.ceiling = ceiling;
    this.mostIntervals = mostIntervals;
    this.intervals = new long[weights.length][slot(missed.top(), variants.top()) + 1][];
    for (int node = weights.length - 1; node >= 0; node--) {
      monitor.checkCancelled();
      for (int m = 0; m <= missed.top(); m++) {
        for (int v = 0; v <= variants.top(); v++) {
          intervals[node][slot(m, v)] =
              shifted(after(graph.nodes().get(node), m, v), weights[node]);
        }
      }
    }
  }

  private int slot(int missedLeft, int variantsLeft) {
    return Math.min(missedLeft, missed.top()) * (variants.top() + 1)
        + Math.min(variantsLeft, variants.top());
  }

  private long[] after(ProteinGraph.Node node, int missedLeft, int variantsLeft) {
    boolean ends = node.end() != null && variants.after(variantsLeft, node.end().variants()) >= 0;
    long[] all = ends ? new long[] {0, 0} : EMPTY;
    for (ProteinGraph.Link link : node.links()) {
      int m = missed.after(missedLeft, link.missedCleavages());
      int v = variants.after(variantsLeft, link.cause().variants());
      if (m >= 0 && v >= 0) {
        all = union(all, intervals[link.target()][slot(m, v)]);
      }
    }
    return all;
  }

  private static long[] union(long[] a, long[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    long[] both = new long[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      boolean first = j == b.length || (i < a.length && a[i] <= b[j]);
      long low = first ? a[i++] : b[j++];
      long high = first ? a[i++] : b[j++];
      if (size > 0 && low <= both[size - 1] + 1) {
        both[size - 1] = Math.max(both[size - 1], high);
      } else {
        both[size++] = low;
        both[size++] = high;
      }
    }
    return Arrays.copyOf(both, size);
  }

  /** Adds a weight, drops what passes the ceiling, and closes the narrowest gaps. */
  private long[] shifted(long[] all, long weight) {
    int count = 0;
    while (2 * count < all.length && all[2 * count] + weight <= ceiling) {
      count++;
    }
    long widestClosed = 0;
    if (count > mostIntervals) {
      long[] gaps = new long[count - 1];
      Arrays.setAll(gaps, i -> all[2 * i + 2] - all[2 * i + 1]);
      Arrays.sort(gaps);
      widestClosed = gaps[count - 1 - mostIntervals];
    }
    long[] kept = new long[2 * Math.min(count, mostIntervals)];
    int size = 0;
    for (int i = 0; i < 2 * count; i += 2) {
      if (i == 0 || all[i] - all[i - 1] > widestClosed) {
        kept[size] = all[i] + weight;
        size += 2;
      }
      kept[size - 1] = Math.min(all[i + 1] + weight, ceiling);
    }
    return size == kept.length ? kept : Arrays.copyOf(kept, size);
  }

  /** Whether a path of some weight that now enters a node may end with a wanted weight. */
  boolean leadsTo(Wanted wanted, int node, long weight, int missedLeft, int variantsLeft) {
    long[] rest = intervals[node][slot(missedLeft, variantsLeft)];
    for (int i = 0; i < rest.length && weight + rest[i] <= ceiling; i += 2) {
      if (wanted.anyBetween(weight + rest[i], weight + rest[i + 1])) {
        return true;
      }
    }
    return false;
  }
}

package org.pepgraph.core.quant;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.LinkedSets;

/**
 * Takes out the response that a peptide has in each plex or batch. Where a pool was measured in all
 * of the peptide's plexes, they are levelled by it. Otherwise the responses are fitted by least
 * squares together with the conditions, so that an uneven design does not bend the ratios.
 */
public final class Levelling {
  private static final int MAX_SWEEPS = 2000;
  private static final double TOLERANCE = 1e-9;

  private final int[] conditions;
  private final int[] blocks;
  private final int[] designSets;
  private final boolean[] pool;
  private final int[] byName;

  public Levelling(Design design, int[] blocks) {
    this.blocks = blocks;
    conditions = design.conditionNumbers();
    designSets = LinkedSets.ofBlocks(conditions, blocks, sample -> true);
    pool = new boolean[blocks.length];
    for (int s = 0; s < pool.length; s++) {
      pool[s] = design.isPool(s);
    }
    byName =
        IntStream.range(0, pool.length)
            .boxed()
            .sorted(Comparator.comparing(design.samples()::get))
            .mapToInt(s -> s)
            .toArray();
  }

  /**
   * What to subtract from each of a peptide's log2 values. It is NaN in a block that the design
   * links to others but this peptide's values do not, as such a value has no scale.
   */
  public double[] offsets(double[] row) {
    int[] sets = LinkedSets.ofBlocks(conditions, blocks, s -> !Double.isNaN(row[s]));
    double[] kept = largestSets(row, sets);
    double[] responses = throughPool(kept);
    if (responses.length == 0) {
      responses = fitted(kept);
    }
    double[] levelled = new double[row.length];
    for (int s = 0; s < row.length; s++) {
      levelled[s] = kept[s] - responses[blocks[s]];
    }
    // Sets that the design itself leaves apart have no common scale, and all get the same mean.
    double[] means = means(levelled, designSets);
    double level = Observed.mean(kept);
    double[] offsets = new double[row.length];
    Arrays.setAll(offsets, s -> kept[s] - (levelled[s] - means[designSets[s]] + level));
    return offsets;
  }

  public double[] levelled(double[] row) {
    return Vectors.plus(row, -1, offsets(row));
  }

  /** The row without the values outside the largest linked set of each part of the design. */
  private double[] largestSets(double[] row, int[] sets) {
    int[] sizes = new int[row.length];
    for (int s = 0; s < row.length; s++) {
      sizes[sets[s]] += Double.isNaN(row[s]) ? 0 : 1;
    }
    int[] largest = new int[row.length];
    Arrays.fill(largest, -1);
    for (int s : byName) {
      int best = largest[designSets[s]];
      largest[designSets[s]] = best < 0 || sizes[sets[s]] > sizes[best] ? sets[s] : best;
    }
    double[] kept = new double[row.length];
    Arrays.setAll(kept, s -> sets[s] == largest[designSets[s]] ? row[s] : Double.NaN);
    return kept;
  }

  /** The pool's mean in each block; empty if a block with values has none. */
  private double[] throughPool(double[] row) {
    double[] pooled = new double[row.length];
    Arrays.setAll(pooled, s -> pool[s] ? row[s] : Double.NaN);
    double[] means = means(pooled, blocks);
    boolean complete =
        IntStream.range(0, row.length)
            .allMatch(s -> Double.isNaN(row[s]) || !Double.isNaN(means[blocks[s]]));
    return complete ? means : new double[0];
  }

  private double[] fitted(double[] row) {
    double[] responses = means(row, blocks);
    double[] rest = new double[row.length];
    double change = 1;
    for (int sweep = 0; sweep < MAX_SWEEPS && change > TOLERANCE; sweep++) {
      double[] before = responses;
      Arrays.setAll(rest, s -> row[s] - before[blocks[s]]);
      double[] effects = means(rest, conditions);
      Arrays.setAll(rest, s -> row[s] - effects[conditions[s]]);
      responses = means(rest, blocks);
      change = 0;
      for (int block : blocks) {
        double step = Math.abs(responses[block] - before[block]);
        change = step > change ? step : change;
      }
    }
    return responses;
  }

  private static double[] means(double[] values, int[] groups) {
    return Observed.means(values, groups, groups.length);
  }
}

package org.pepgraph.core.digest;

/**
 * The peptides of one pass over the proteome. The upper half of a peptide's hash chooses its
 * partition and its shard, and leaves the lower half for the search within that shard.
 */
record Partition(int number, int count) {
  /** Fixed, so that peptides are numbered alike on any machine. Each more repeats protein sets. */
  static final int SHARDS = 4;

  boolean holds(long hash) {
    return (((hash >>> 32) * count) >>> 32) == number;
  }

  static int shardOf(long hash) {
    return (int) (hash >>> 32) & (SHARDS - 1);
  }
}

package org.pepgraph.core.digest;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Proteome;

/**
 * One pass over a proteome, in rounds: the threads cut a few slices, and then each shard takes its
 * occurrences from them. So only the distinct peptides are kept, and the lists of occurrences stay
 * small enough for the processor's cache.
 */
final class Pass {
  static final int SLICES_PER_ROUND = 8;

  private static final int OCCURRENCES_PER_SLICE = 1 << 14;

  /** So that a round holds only a small part of what a pass may take. */
  private static final int MIN_ROUNDS = 8;

  private Pass() {}

  /** Collects the peptides of a partition, which has about so many occurrences. */
  static List<Shard> collect(
      Proteome proteome,
      Digestion digestion,
      Partition partition,
      int occurrences,
      Monitor monitor) {
    int rounds = Math.max(MIN_ROUNDS, occurrences / OCCURRENCES_PER_SLICE / SLICES_PER_ROUND);
    List<Slice> slices = Slice.of(proteome.proteins(), rounds * SLICES_PER_ROUND);
    int perSlice = occurrences / slices.size();
    List<Lister> listers =
        Stream.generate(() -> new Lister(proteome, digestion, partition, perSlice, monitor))
            .limit(SLICES_PER_ROUND)
            .toList();
    List<Shard> shards =
        inParallel(Partition.SHARDS)
            .mapToObj(
                shard -> new Shard(proteome.residues(), digestion, occurrences / Partition.SHARDS))
            .toList();
    for (int round = 0; round < rounds; round++) {
      monitor.advance("Digesting", (double) round / rounds);
      int first = round * SLICES_PER_ROUND;
      inParallel(SLICES_PER_ROUND).forEach(i -> listers.get(i).list(slices.get(first + i)));
      inParallel(Partition.SHARDS)
          .forEach(
              shard -> {
                for (Lister lister : listers) {
                  shards.get(shard).add(lister.occurrences(shard), monitor);
                }
              });
    }
    return shards;
  }

  /** The most of a pass that can be listed at once. A slice holds a protein whole, however long. */
  static double listedShare(long longestProtein, long residues) {
    return Math.min(
        1, 1.0 / MIN_ROUNDS + (double) SLICES_PER_ROUND * longestProtein / (residues + 1));
  }

  private static IntStream inParallel(int tasks) {
    return IntStream.range(0, tasks).parallel();
  }
}

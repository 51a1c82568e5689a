package org.pepgraph.core.digest;

import java.util.Arrays;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/**
 * Cuts one slice after another, and sorts the occurrences of one hash partition by their shard. The
 * lists of a slice take the place of those before.
 */
final class Lister implements Cutter.Sink {
  private static final int PEPTIDES_PER_CHECK = 1 << 22;

  private final Proteome proteome;
  private final Partition partition;
  private final Monitor monitor;
  private final Cutter cutter;
  private final PeptideHashes hashes;
  private final Occurrences[] ofShard = new Occurrences[Partition.SHARDS];
  private int protein;
  private long unchecked;

  /** Makes room for the {@code expected} occurrences of a slice, and half as many again. */
  Lister(
      Proteome proteome, Digestion digestion, Partition partition, int expected, Monitor monitor) {
    this.proteome = proteome;
    this.partition = partition;
    this.monitor = monitor;
    this.cutter = new Cutter(digestion, proteome.residues());
    this.hashes = new PeptideHashes(proteome.residues(), digestion);
    int capacity = expected * 3 / 2 / Partition.SHARDS;
    Arrays.setAll(ofShard, shard -> new Occurrences(proteome.residues(), capacity));
  }

  Occurrences occurrences(int shard) {
    return ofShard[shard];
  }

  void list(Slice slice) {
    for (Occurrences occurrences : ofShard) {
      occurrences.clear();
    }
    for (protein = slice.first(); protein < slice.end(); protein++) {
      if (protein % 64 == 0) {
        monitor.checkCancelled();
      }
      Protein next = proteome.proteins().get(protein);
      hashes.moveTo(next.start(), next.length());
      cutter.cut(next, this);
    }
    hashes.trim();
  }

  @Override
  public void peptides(int start, int shortest, int longest) {
    // Without a maximum length, a single protein can have billions.
    unchecked += longest;
    if (unchecked > PEPTIDES_PER_CHECK) {
      unchecked = 0;
      monitor.checkCancelled();
    }
    Cutter.Sink.super.peptides(start, shortest, longest);
  }

  @Override
  public void peptide(int start, int end) {
    long hash = hashes.of(start, end);
    if (partition.holds(hash)) {
      ofShard[Partition.shardOf(hash)].add((int) hash, start, end, protein);
    }
  }
}

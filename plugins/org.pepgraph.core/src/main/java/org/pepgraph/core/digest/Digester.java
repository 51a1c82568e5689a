package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pepgraph.core.digest.MemoryBudget.Size;
import org.pepgraph.core.incidence.DistinctLists;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Proteome;

/**
 * Digests a proteome into its distinct peptides and their proteins. If the work does not fit in
 * memory at once, it makes one {@link Pass} per hash partition.
 */
public final class Digester {
  private static final int SAMPLED_SLICES = 32;

  /** Beyond this one pass takes minutes, and hundreds of them would be needed. */
  private static final double MAX_OCCURRENCES = 2e10;

  private final Proteome proteome;
  private final Digestion digestion;
  private final MemoryBudget budget;
  private final PeptideList.Stretches peptides;
  private final DistinctLists proteinSets;
  private int[] setOfPeptide = new int[0];
  private Size expected = new Size(0, 0, 0);

  private Digester(Proteome proteome, Digestion digestion, MemoryBudget budget) {
    this.proteome = proteome;
    this.digestion = digestion;
    this.budget = budget;
    this.peptides = new PeptideList.Stretches(proteome.residues());
    this.proteinSets = new DistinctLists(proteome.proteins().size());
  }

  public static Incidence digest(Proteome proteome, Digestion digestion, Monitor monitor) {
    return digest(proteome, digestion, Runtime.getRuntime().maxMemory(), monitor);
  }

  static Incidence digest(Proteome proteome, Digestion digestion, long memory, Monitor monitor) {
    double occurrences =
        Slice.of(proteome.proteins(), SAMPLED_SLICES).stream()
            .mapToDouble(slice -> slice.occurrences(proteome, digestion, monitor))
            .sum();
    MemoryBudget budget = new MemoryBudget(proteome, memory);
    // Each protein has a set of its own, which must fit before a first pass can be made.
    int proteins = proteome.proteins().size();
    long setBytes = DistinctLists.peakBytes(proteins, proteins);
    if (occurrences > MAX_OCCURRENCES || !budget.fits(new Size(0, 0, setBytes))) {
      throw budget.refusal("up to", new Size((long) occurrences, 0, setBytes));
    }
    return new Digester(proteome, digestion, budget).run(occurrences, monitor);
  }

  private Incidence run(double occurrences, Monitor monitor) {
    int passes = (int) (occurrences / budget.occurrencesPerPass()) + 1;
    int perPass = (int) (occurrences / passes);
    for (int pass = 0; pass < passes; pass++) {
      Partition partition = new Partition(pass, passes);
      Monitor share = monitor.share(pass, passes);
      add(Pass.collect(proteome, digestion, partition, perPass, share), pass, passes);
    }
    return new Incidence(
        proteome.accessions(), peptides.build(), proteinSets.build(), setOfPeptide);
  }

  private void add(List<Shard> shards, int pass, int passes) {
    if (pass == 0) {
      expected = foretold(shards, passes);
    }
    long before = proteinSets.peakBytes();
    List<boolean[]> used = shards.parallelStream().map(Shard::finish).toList();
    List<int[]> numbers = new ArrayList<>();
    for (int shard = 0; shard < shards.size(); shard++) {
      numbers.add(numberSets(shards.get(shard), used.get(shard)));
    }
    // Many sets recur in later partitions, so only those found so far are a reason to refuse.
    long now = proteinSets.peakBytes();
    if (!budget.fits(expected.withSetBytes(now))) {
      long most = now + (now - before) * (passes - 1 - pass);
      throw budget.refusal("about", expected.withSetBytes(most));
    }
    int first = peptides.count();
    Stream.<Runnable>of(() -> appendPeptides(shards), () -> appendSets(shards, numbers, first))
        .parallel()
        .forEach(Runnable::run);
  }

  private void appendPeptides(List<Shard> shards) {
    peptides.reserve((int) expected.peptides());
    shards.forEach(shard -> shard.appendPeptides(peptides));
  }

  private void appendSets(List<Shard> shards, List<int[]> numbers, int first) {
    setOfPeptide = IntArrays.ensureCapacity(setOfPeptide, (int) expected.peptides());
    int next = first;
    for (int i = 0; i < shards.size(); i++) {
      Shard shard = shards.get(i);
      setOfPeptide = IntArrays.grow(setOfPeptide, next + shard.peptideCount());
      shard.writeSets(numbers.get(i), setOfPeptide, next);
      next += shard.peptideCount();
    }
  }

  /** For each used set of a shard, its number in the result. */
  private int[] numberSets(Shard shard, boolean[] used) {
    int[] numbers = new int[used.length];
    for (int set = 0; set < used.length; set++) {
      if (used[set]) {
        int[] proteins = shard.proteinsOfSet(set);
        numbers[set] = proteinSets.number(proteins);
      }
    }
    return numbers;
  }

  /** A partition is a fair sample of the peptides, so the first foretells them all. */
  private static Size foretold(List<Shard> first, int passes) {
    long distinct = first.stream().mapToLong(Shard::peptideCount).sum();
    long longOnes = first.stream().mapToLong(Shard::longPeptideCount).sum();
    // Four standard deviations to spare, as there may be no room to grow.
    long spare = passes == 1 ? 0 : (long) (4 * Math.sqrt((double) distinct));
    return new Size((distinct + spare) * passes, longOnes * passes, 0);
  }
}

package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pepgraph.core.incidence.DistinctLists;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Proteome;

/**
 * Digests a proteome into its distinct peptides and their proteins, on all cores.
 *
 * <p>Occurrences are counted per hash bucket, scattered into the buckets and merged there. If they
 * do not fit in memory at once, the proteome is gone over several times, for some buckets each.
 */
public final class Digester {
  private static final int BUCKET_BITS = 10;
  private static final int BUCKETS = 1 << BUCKET_BITS;
  private static final int SLICES = 32;

  /** A peptide's offset, length and protein set. */
  private static final int BYTES_PER_PEPTIDE = 9;

  private static final String ACTIVITY = "Digesting";

  private final Proteome proteome;
  private final Digestion digestion;
  private final long memory;

  /** Per slice of proteins and bucket: first its number of occurrences, then where they start. */
  private final long[][] starts = new long[SLICES + 1][BUCKETS];

  private final PeptideList.Stretches peptides;
  private final DistinctLists proteinSets = new DistinctLists();
  private final IntArrayList setOfPeptide = new IntArrayList();

  private Digester(Proteome proteome, Digestion digestion, long memory) {
    this.proteome = proteome;
    this.digestion = digestion;
    this.memory = memory;
    this.peptides = new PeptideList.Stretches(proteome.residues());
    for (int protein = 0; protein < proteome.proteins().size(); protein++) {
      proteinSets.number(new int[] {protein});
    }
  }

  public static Incidence digest(Proteome proteome, Digestion digestion, Monitor monitor) {
    return digest(proteome, digestion, Runtime.getRuntime().maxMemory(), monitor);
  }

  static Incidence digest(Proteome proteome, Digestion digestion, long memory, Monitor monitor) {
    return new Digester(proteome, digestion, memory).run(monitor);
  }

  private Incidence run(Monitor monitor) {
    count(monitor.part(0, 0.2));
    long[] sizes = starts[SLICES];
    long budget = memory / 8 / Bucket.BYTES_PER_OCCURRENCE;
    if (Arrays.stream(sizes).sum() <= 2 * budget) {
      budget *= 2;
    }
    Monitor passes = monitor.part(0.2, 1);
    for (int from = 0; from < BUCKETS; ) {
      int to = from + 1;
      for (long held = sizes[from]; to < BUCKETS && held + sizes[to] <= budget; to++) {
        held += sizes[to];
      }
      pass(from, to, passes.part((double) from / BUCKETS, (double) to / BUCKETS));
      from = to;
    }
    return new Incidence(
        proteome.accessions(), peptides.build(), proteinSets.build(), setOfPeptide.elements());
  }

  private void count(Monitor monitor) {
    forEachSlice(
        monitor,
        slice -> {
          long[] counts = starts[slice + 1];
          return (hash, offset, length, protein) -> counts[bucketOf(hash)]++;
        });
    for (int slice = 1; slice <= SLICES; slice++) {
      for (int bucket = 0; bucket < BUCKETS; bucket++) {
        starts[slice][bucket] += starts[slice - 1][bucket];
      }
    }
    long fullest = Arrays.stream(starts[SLICES]).max().orElseThrow();
    if (fullest > Math.min(Bucket.MAX_OCCURRENCES, memory / 2 / Bucket.BYTES_PER_OCCURRENCE)) {
      throw tooMany(Arrays.stream(starts[SLICES]).sum());
    }
  }

  private void pass(int from, int to, Monitor monitor) {
    Bucket[] buckets = new Bucket[to - from];
    Arrays.setAll(buckets, i -> new Bucket((int) starts[SLICES][from + i]));
    forEachSlice(
        monitor.part(0, 0.5),
        slice -> {
          long[] next = starts[slice].clone();
          return (hash, offset, length, protein) -> {
            int bucket = bucketOf(hash);
            if (bucket >= from && bucket < to) {
              buckets[bucket - from].set((int) next[bucket]++, (int) hash, offset, length, protein);
            }
          };
        });
    byte[] letters = Occurrences.comparedLetters(digestion);
    long distinct =
        Arrays.stream(buckets)
            .parallel()
            .mapToLong(
                bucket -> {
                  monitor.checkCancelled();
                  return bucket.merge(proteome.residues(), letters);
                })
            .sum();
    if (from == 0) {
      // The buckets are a fair sample, so the first pass foretells the whole.
      reserve(to == BUCKETS ? distinct : (long) (1.01 * distinct * BUCKETS / to));
    }
    for (int i = 0; i < buckets.length; i++) {
      monitor.advance(ACTIVITY, 0.75 + 0.25 * i / buckets.length);
      buckets[i].forEachPeptide(this::add);
    }
  }

  private void reserve(long expected) {
    if (expected >= Integer.MAX_VALUE || bytesFor(expected) > memory) {
      throw tooMany(expected);
    }
    peptides.reserve((int) expected);
    setOfPeptide.ensureCapacity((int) expected);
  }

  /** The result and the proteome may take two thirds of the heap; the rest is for the work. */
  private long bytesFor(long peptideCount) {
    return (peptideCount * BYTES_PER_PEPTIDE + proteome.residues().length) * 3 / 2;
  }

  private InputException tooMany(long peptideCount) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "This digestion gives about %,d peptides and needs about %,d MB of memory, but Java may"
                + " use %,d MB. Narrow the length bounds, allow fewer missed cleavages, digest more"
                + " specifically, or raise -Xmx (in knime.ini or PEPGRAPH_OPTS).",
            peptideCount,
            (bytesFor(peptideCount) >> 20) * 5 / 4 + 1,
            memory >> 20));
  }

  private void add(int offset, int length, IntArrayList proteins) {
    peptides.add(offset, length);
    int count = proteins.size();
    setOfPeptide.add(
        count == 1 ? proteins.getInt(0) : proteinSets.number(proteins.elements(), 0, count));
  }

  private void forEachSlice(Monitor monitor, IntFunction<Occurrences.Sink> sinks) {
    long proteins = proteome.proteins().size();
    AtomicInteger done = new AtomicInteger();
    IntStream.range(0, SLICES)
        .parallel()
        .forEach(
            slice -> {
              int first = (int) (proteins * slice / SLICES);
              int end = (int) (proteins * (slice + 1) / SLICES);
              new Occurrences(proteome, digestion).list(first, end, monitor, sinks.apply(slice));
              monitor.advance(ACTIVITY, (double) done.incrementAndGet() / SLICES);
            });
  }

  private static int bucketOf(long hash) {
    return (int) (hash >>> (Long.SIZE - BUCKET_BITS));
  }
}

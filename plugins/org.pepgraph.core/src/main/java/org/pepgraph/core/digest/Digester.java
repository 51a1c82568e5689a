package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pepgraph.core.incidence.DistinctLists;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/**
 * Digests a proteome into its distinct peptides and their proteins, on all cores. If the
 * occurrences do not fit in memory at once, it goes over the proteome once per hash partition.
 */
public final class Digester {
  static final String ACTIVITY = "Digesting";

  /** An occurrence's four numbers, its link, its slot and its share of the result on the way. */
  private static final int BYTES_PER_OCCURRENCE = 42;

  /** A peptide's offset, length and protein set. */
  private static final int BYTES_PER_PEPTIDE = 9;

  private static final long MAX_OCCURRENCES_PER_PASS = 100_000_000;
  private static final int SAMPLED_PROTEINS = 1000;

  private final Proteome proteome;
  private final Digestion digestion;
  private final long memory;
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
    double perResidue = occurrencesPerResidue(monitor);
    double occurrences = perResidue * residues(0, proteome.proteins().size());
    long perPass = Math.min(MAX_OCCURRENCES_PER_PASS, memory / 5 / BYTES_PER_OCCURRENCE);
    int passes = (int) (occurrences / perPass) + 1;
    for (int pass = 0; pass < passes; pass++) {
      Monitor part = monitor.share(pass, passes);
      List<Chains.Found> found = find(pass, passes, perResidue, part);
      if (pass == 0) {
        // A partition is a fair sample, so the first foretells the whole.
        long distinct = found.stream().mapToLong(slice -> slice.peptides().size() / 3).sum();
        reserve(passes == 1 ? distinct : (long) (1.01 * distinct * passes));
      }
      found.forEach(this::add);
    }
    return new Incidence(
        proteome.accessions(), peptides.build(), proteinSets.build(), setOfPeptide.elements());
  }

  /** Estimated from some of the proteins. */
  private double occurrencesPerResidue(Monitor monitor) {
    Cutter cutter = new Cutter(digestion, proteome.residues());
    int proteins = proteome.proteins().size();
    long[] occurrences = {0};
    long residues = 1;
    for (int protein = 0; protein < proteins; protein += proteins / SAMPLED_PROTEINS + 1) {
      monitor.checkCancelled();
      cutter.cut(proteome.proteins().get(protein), (start, end) -> occurrences[0]++);
      residues += residues(protein, protein + 1);
    }
    return (double) occurrences[0] / residues;
  }

  private long residues(int first, int end) {
    long residues = 0;
    for (Protein protein : proteome.proteins().subList(first, end)) {
      residues += protein.end() - protein.start();
    }
    return residues;
  }

  private List<Chains.Found> find(int pass, int passes, double perResidue, Monitor monitor) {
    long proteins = proteome.proteins().size();
    List<Occurrences> slices =
        perSlice(
            monitor.part(0, 0.5),
            slice -> {
              int first = (int) (proteins * slice / Chains.SLICES);
              int end = (int) (proteins * (slice + 1) / Chains.SLICES);
              double expected = 1.06 * perResidue * residues(first, end) / passes;
              Occurrences found =
                  new Occurrences(pass, passes, (int) Math.min(Chains.MAX_PER_SLICE, expected));
              found.list(proteome, first, end, digestion, monitor);
              return found;
            });
    Chains chains = new Chains(slices.toArray(Occurrences[]::new), monitor.part(0.5, 0.7));
    byte[] letters = Occurrences.comparedLetters(digestion);
    return perSlice(
        monitor.part(0.7, 1), slice -> chains.peptides(slice, proteome.residues(), letters));
  }

  private static <T> List<T> perSlice(Monitor monitor, IntFunction<T> work) {
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, Chains.SLICES)
        .parallel()
        .mapToObj(
            slice -> {
              T result = work.apply(slice);
              monitor.advance(ACTIVITY, (double) done.incrementAndGet() / Chains.SLICES);
              return result;
            })
        .toList();
  }

  private void reserve(long expected) {
    // The result and the proteome may take three fifths of the heap; the rest is for the work.
    long needed = (expected * BYTES_PER_PEPTIDE + proteome.residues().length) * 5 / 3;
    if (expected >= Integer.MAX_VALUE - 8 || needed > memory) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This digestion gives about %,d peptides and needs about %,d MB of memory, but Java may"
                  + " use %,d MB. Narrow the length bounds, allow fewer missed cleavages, digest more"
                  + " specifically, or raise -Xmx (in knime.ini or PEPGRAPH_OPTS).",
              expected,
              (needed >> 20) * 5 / 4 + 1,
              memory >> 20));
    }
    peptides.reserve((int) expected);
    setOfPeptide.ensureCapacity((int) expected);
  }

  private void add(Chains.Found found) {
    int[] sets = new int[found.sharedBy().count()];
    Arrays.setAll(sets, list -> proteinSets.number(found.sharedBy().toArray(list)));
    int[] numbers = found.peptides().elements();
    for (int at = 0; at < found.peptides().size(); at += 3) {
      peptides.add(numbers[at], numbers[at + 1]);
      setOfPeptide.add(numbers[at + 2] >= 0 ? numbers[at + 2] : sets[~numbers[at + 2]]);
    }
  }
}

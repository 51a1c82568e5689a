package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pepgraph.core.digest.MemoryBudget.Size;
import org.pepgraph.core.incidence.DistinctLists;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Proteome;

/**
 * Digests a proteome into its distinct peptides and their proteins, on all cores. If the
 * occurrences do not fit in memory at once, it goes over the proteome once per hash partition.
 */
public final class Digester {
  static final String ACTIVITY = "Digesting";

  /** Beyond this one pass takes minutes, and hundreds of them would be needed. */
  private static final double MAX_OCCURRENCES = 2e10;

  private final Proteome proteome;
  private final Digestion digestion;
  private final MemoryBudget budget;
  private final List<Slice> slices;
  private final PeptideList.Stretches peptides;
  private final DistinctLists proteinSets = new DistinctLists();
  private final IntArrayList setOfPeptide = new IntArrayList();
  private Size expected = new Size(0, 0, 0);

  private Digester(Proteome proteome, Digestion digestion, long memory) {
    this.proteome = proteome;
    this.digestion = digestion;
    this.budget = new MemoryBudget(proteome, memory);
    this.slices = Slice.of(proteome.proteins());
    this.peptides = new PeptideList.Stretches(proteome.residues());
  }

  public static Incidence digest(Proteome proteome, Digestion digestion, Monitor monitor) {
    return digest(proteome, digestion, Runtime.getRuntime().maxMemory(), monitor);
  }

  static Incidence digest(Proteome proteome, Digestion digestion, long memory, Monitor monitor) {
    return new Digester(proteome, digestion, memory).run(monitor);
  }

  private Incidence run(Monitor monitor) {
    DoubleSummaryStatistics estimates =
        slices.stream()
            .mapToDouble(slice -> slice.occurrences(proteome, digestion, monitor))
            .summaryStatistics();
    double occurrences = estimates.getSum();
    numberProteins(occurrences);
    // A slice of one huge protein may be full before memory is.
    int passes =
        (int)
                Math.max(
                    occurrences / budget.occurrencesPerPass(),
                    2 * estimates.getMax() / Chains.MAX_PER_SLICE)
            + 1;
    double perResidue =
        occurrences / passes / Math.max(1, slices.stream().mapToLong(Slice::residues).sum());
    for (int pass = 0; pass < passes; pass++) {
      add(find(pass, passes, perResidue, monitor.share(pass, passes)), pass, passes);
    }
    return new Incidence(
        proteome.accessions(), peptides.build(), proteinSets.build(), setOfPeptide.elements());
  }

  /** Gives each protein the set of its own number, unless not even a first pass can be made. */
  private void numberProteins(double occurrences) {
    int proteins = proteome.proteins().size();
    long setBytes = DistinctLists.peakBytes(proteins, proteins);
    if (occurrences > MAX_OCCURRENCES || !budget.fits(new Size(0, 0, setBytes))) {
      throw budget.refusal("up to", new Size((long) occurrences, 0, setBytes));
    }
    for (int protein = 0; protein < proteins; protein++) {
      proteinSets.number(new int[] {protein});
    }
  }

  private List<Chains.Found> find(int pass, int passes, double perResidue, Monitor monitor) {
    List<Occurrences> listed =
        perSlice(
            monitor.part(0, 0.5),
            number -> {
              Slice slice = slices.get(number);
              int capacity =
                  (int) Math.min(Chains.MAX_PER_SLICE, 1.06 * perResidue * slice.residues());
              Occurrences found = new Occurrences(proteome, pass, passes, capacity, monitor);
              found.list(slice, digestion);
              return found;
            });
    Chains chains = new Chains(listed.toArray(Occurrences[]::new), monitor.part(0.5, 0.7));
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

  private void add(List<Chains.Found> found, int pass, int passes) {
    if (pass == 0) {
      expected = foretold(found, passes);
    }
    long before = proteinSets.peakBytes();
    List<int[]> sets = new ArrayList<>();
    for (Chains.Found slice : found) {
      IntLists sharedBy = slice.sharedBy();
      int[] numbers = new int[sharedBy.count()];
      Arrays.setAll(numbers, list -> proteinSets.number(sharedBy.toArray(list)));
      sets.add(numbers);
    }
    // Many sets recur in later partitions, so only those found so far are a reason to refuse.
    long now = proteinSets.peakBytes();
    if (!budget.fits(expected.withSetBytes(now))) {
      long most = now + (now - before) * (passes - 1 - pass);
      throw budget.refusal("about", expected.withSetBytes(most));
    }
    peptides.reserve((int) expected.peptides());
    setOfPeptide.ensureCapacity((int) expected.peptides());
    for (int slice = 0; slice < found.size(); slice++) {
      add(found.get(slice), sets.get(slice));
    }
  }

  /** A partition is a fair sample of the peptides, so the first foretells them all. */
  private Size foretold(List<Chains.Found> first, int passes) {
    long distinct = first.stream().mapToLong(Chains.Found::count).sum();
    long longOnes =
        digestion.maxLength() < PeptideList.LONG
            ? 0
            : first.stream().mapToLong(slice -> slice.countAtLeast(PeptideList.LONG)).sum();
    // Four standard deviations to spare, as there may be no room to grow.
    long spare = passes == 1 ? 0 : (long) (4 * Math.sqrt((double) distinct));
    return new Size((distinct + spare) * passes, longOnes * passes, 0);
  }

  private void add(Chains.Found found, int[] sets) {
    int[] numbers = found.peptides().elements();
    for (int at = 0; at < found.peptides().size(); at += 3) {
      peptides.add(numbers[at], numbers[at + 1]);
      setOfPeptide.add(numbers[at + 2] >= 0 ? numbers[at + 2] : sets[~numbers[at + 2]]);
    }
  }
}

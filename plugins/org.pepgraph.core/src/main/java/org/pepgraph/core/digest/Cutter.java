package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/** Lists the peptides of one protein after another. It reuses a buffer, so one thread owns it. */
public final class Cutter {
  /** Receives a peptide as offsets into the residues, possibly more than once. */
  public interface Sink {
    void peptide(int start, int end);

    /** The peptides with one start and each length in an inclusive range, which may be empty. */
    default void peptides(int start, int shortest, int longest) {
      for (int length = shortest; length <= longest; length++) {
        peptide(start, start + length);
      }
    }
  }

  private final Digestion digestion;
  private final byte[] residues;
  private final IntArrayList bounds = new IntArrayList();

  public Cutter(Digestion digestion, byte[] residues) {
    this.digestion = digestion;
    this.residues = residues;
  }

  public void cut(Protein protein, Sink sink) {
    int start = protein.start();
    boolean initiator = start < protein.end() && residues[start] == 'M';
    if (initiator && digestion.methionine() == Digestion.Methionine.REMOVE) {
      start++;
    }
    boolean alsoClipped = initiator && digestion.methionine() == Digestion.Methionine.BOTH;
    while (start < protein.end()) {
      int end = chainEnd(start, protein.end());
      if (end > start) {
        cutChain(start, end, alsoClipped, sink);
      }
      alsoClipped = false;
      start = end + 1;
    }
  }

  /** How often {@link #cut} would pass on a peptide, without going through every length. */
  long count(Protein protein) {
    Counter counter = new Counter();
    cut(protein, counter);
    return counter.count;
  }

  private static final class Counter implements Sink {
    long count;

    @Override
    public void peptide(int start, int end) {
      count++;
    }

    @Override
    public void peptides(int start, int shortest, int longest) {
      count += Math.max(0, longest - shortest + 1);
    }
  }

  private int chainEnd(int start, int limit) {
    byte[] text = residues;
    int end = start;
    while (end < limit && text[end] != Proteome.STOP) {
      end++;
    }
    return end;
  }

  private void cutChain(int start, int end, boolean alsoClipped, Sink sink) {
    if (digestion.specificity() == Digestion.Specificity.UNSPECIFIC) {
      for (int from = start; from < end; from++) {
        everyEnd(from, end, sink);
      }
      return;
    }
    bounds.clear();
    bounds.add(start);
    if (digestion.specificity().usesRule()) {
      digestion.rule().addSites(residues, start, end, bounds);
    }
    bounds.add(end);
    int last = bounds.size() - 1;
    for (int fragment = 0; fragment < last; fragment++) {
      startingAt(bounds.getInt(fragment), fragment, sink);
    }
    if (alsoClipped) {
      startingAt(start + 1, 0, sink);
    }
    if (digestion.specificity() == Digestion.Specificity.SEMI_SPECIFIC) {
      for (int bound = 1; bound <= last; bound++) {
        int to = bounds.getInt(bound);
        int earliest = bounds.getInt(Math.max(0, bound - 1 - digestion.missedCleavages()));
        earliest = Math.max(earliest, to - digestion.maxLength());
        for (int from = earliest; from <= to - digestion.minLength(); from++) {
          sink.peptide(from, to);
        }
      }
    }
  }

  /** The peptides with a specific start that lies in the given fragment. */
  private void startingAt(int from, int fragment, Sink sink) {
    int furthest =
        fragment + 1 + Math.min(bounds.size() - 2 - fragment, digestion.missedCleavages());
    int[] ends = bounds.elements();
    if (digestion.specificity() == Digestion.Specificity.SEMI_SPECIFIC) {
      everyEnd(from, ends[furthest], sink);
      return;
    }
    int shortest = digestion.minLength();
    int longest = digestion.maxLength();
    for (int i = fragment + 1; i <= furthest && ends[i] - from <= longest; i++) {
      if (ends[i] - from >= shortest) {
        sink.peptide(from, ends[i]);
      }
    }
  }

  private void everyEnd(int from, int limit, Sink sink) {
    sink.peptides(from, digestion.minLength(), Math.min(limit - from, digestion.maxLength()));
  }
}

package org.pepgraph.core.digest;

import java.util.Locale;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/** Divides the heap between a digestion's work and its result, and refuses one that cannot fit. */
final class MemoryBudget {
  /** An occurrence's slot, and at worst a peptide or a set of its own, with that set's number. */
  private static final int BYTES_PER_OCCURRENCE = 22;

  /** The four numbers of an occurrence that waits for its shard, in a list that has had to grow. */
  private static final int BYTES_PER_LISTED_OCCURRENCE = 20;

  /** A peptide's offset, length and protein set. */
  private static final int BYTES_PER_PEPTIDE = 9;

  /** An entry in the map of lengths that do not fit a byte, while that grows. */
  private static final int BYTES_PER_LONG_PEPTIDE = 32;

  /** The objects of a protein, without the letters of its header. */
  private static final int BYTES_PER_PROTEIN = 100;

  /** A prefix hash and a power for each residue of the protein that a thread is at. */
  private static final int BYTES_PER_HASHED_RESIDUE = 16;

  private static final long MAX_OCCURRENCES_PER_PASS = 100_000_000;
  private static final long MAX_PEPTIDES = Integer.MAX_VALUE - 8;

  private final long memory;
  private final long residues;
  private final long proteinBytes;
  private final double listedShare;

  MemoryBudget(Proteome proteome, long memory) {
    this.memory = memory;
    this.residues = proteome.residues().length;
    long objects = 0;
    long longest = 0;
    long digested = 0;
    for (Protein protein : proteome.proteins()) {
      objects += BYTES_PER_PROTEIN + protein.accession().length() + protein.description().length();
      longest = Math.max(longest, protein.length());
      digested += protein.length();
    }
    listedShare = Pass.listedShare(longest, digested);
    int threads = Math.min(Pass.SLICES_PER_ROUND, Runtime.getRuntime().availableProcessors());
    proteinBytes = objects + BYTES_PER_HASHED_RESIDUE * Math.min(residues, longest * threads);
  }

  /** A pass may take a fifth of the heap. */
  long occurrencesPerPass() {
    double bytes = BYTES_PER_OCCURRENCE + listedShare * BYTES_PER_LISTED_OCCURRENCE;
    return Math.min(MAX_OCCURRENCES_PER_PASS, (long) (memory / 5.0 / bytes));
  }

  /**
   * The size of a result.
   *
   * @param longPeptides those of the peptides whose length does not fit a byte
   * @param setBytes what the protein sets take at most while they are collected
   */
  record Size(long peptides, long longPeptides, long setBytes) {
    Size withSetBytes(long bytes) {
      return new Size(peptides, longPeptides, bytes);
    }
  }

  boolean fits(Size size) {
    return size.peptides() < MAX_PEPTIDES && needed(size) <= memory;
  }

  /**
   * The result must leave room for a pass. Its large arrays must also fit two thirds of the heap,
   * as a collector may keep the rest for young objects.
   */
  private long needed(Size size) {
    long arrays = size.peptides() * BYTES_PER_PEPTIDE + size.setBytes() + residues;
    long rest = size.longPeptides() * BYTES_PER_LONG_PEPTIDE + proteinBytes;
    return Math.max((arrays + rest) * 7 / 5, arrays * 31 / 20);
  }

  /**
   * Words the refusal, with a margin on the memory so that the next try succeeds.
   *
   * @param accuracy "about" or "up to"
   */
  InputException refusal(String accuracy, Size size) {
    String gives =
        String.format(
            Locale.ROOT,
            "This digestion gives %1$s %2$,d peptides and needs %1$s %3$,d MB of memory, but Java may"
                + " use %4$,d MB. Narrow the length bounds, allow fewer missed cleavages, ",
            accuracy,
            size.peptides(),
            (needed(size) >> 20) * 5 / 4 + 1,
            memory >> 20);
    return new InputException(
        gives
            + (size.peptides() < MAX_PEPTIDES
                ? "digest more specifically, or raise -Xmx (in knime.ini or PEPGRAPH_OPTS)."
                : "or digest more specifically: no heap holds more than 2^31 peptides."));
  }
}

package org.pepgraph.core.mapping;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/**
 * Finds every occurrence of many peptides in one pass, with I, L taken as equal.
 *
 * <p>The sorted peptides serve as a trie. A bit set of their first few letters rules out most
 * positions at the cost of one lookup; from the others, the trie is walked.
 */
final class PeptideIndex {
  /** Receives the peptide's number and the offset at which it stands. */
  interface Sink {
    void found(int peptide, int offset);
  }

  /** At five bits a letter, the bit set takes 4 MB. */
  private static final int MAX_PREFIX = 5;

  private final int prefix;
  private final byte[][] sorted;
  private final int[] numbers;
  private final long[] prefixes;
  private final Int2LongOpenHashMap rangeOfPrefix = new Int2LongOpenHashMap();

  private PeptideIndex(List<String> peptides, int[] members, int prefix) {
    this.prefix = prefix;
    byte[][] folded = new byte[peptides.size()][];
    for (int member : members) {
      folded[member] = peptides.get(member).replace('I', 'L').getBytes(StandardCharsets.ISO_8859_1);
    }
    numbers = members.clone();
    IntArrays.quickSort(numbers, (a, b) -> Arrays.compare(folded[a], folded[b]));
    sorted = Arrays.stream(numbers).mapToObj(number -> folded[number]).toArray(byte[][]::new);
    prefixes = new long[(1 << (5 * prefix)) / Long.SIZE + 1];
    for (int i = 0; i < sorted.length; i++) {
      int code = 0;
      for (int j = 0; j < prefix; j++) {
        code = code << 5 | (sorted[i][j] & 31);
      }
      prefixes[code >>> 6] |= 1L << code;
      long from = rangeOfPrefix.getOrDefault(code, (long) i << 32) >>> 32;
      rangeOfPrefix.put(code, from << 32 | (i + 1));
    }
  }

  /** One index for the peptides of ordinary length, and one for each shorter length that occurs. */
  static List<PeptideIndex> of(List<String> peptides) {
    IntLists byPrefix =
        IntLists.group(
            MAX_PREFIX + 1, peptides.size(), i -> Math.min(MAX_PREFIX, peptides.get(i).length()));
    return IntStream.rangeClosed(1, MAX_PREFIX)
        .filter(prefix -> byPrefix.size(prefix) > 0)
        .mapToObj(prefix -> new PeptideIndex(peptides, byPrefix.toArray(prefix), prefix))
        .toList();
  }

  /** Searches a protein, of which up to {@code ambiguous} X, B, Z or J may stand for a residue. */
  void search(byte[] residues, Protein protein, int ambiguous, Sink sink) {
    Walk walk = new Walk(residues, protein.end(), sink);
    int mask = (1 << (5 * prefix)) - 1;
    int code = 0;
    int lastAmbiguous = -1;
    for (int i = protein.start(); i < protein.end(); i++) {
      byte residue = fold(residues[i]);
      code = (code << 5 | (residue == Proteome.STOP ? 0 : residue & 31)) & mask;
      lastAmbiguous = ambiguous > 0 && isAmbiguous(residue) ? i : lastAmbiguous;
      int start = i - prefix + 1;
      if (start < protein.start()) {
        continue;
      }
      if (lastAmbiguous >= start) {
        walk.from(start, 0, 0, sorted.length, ambiguous);
      } else if ((prefixes[code >>> 6] >>> code & 1) != 0) {
        long range = rangeOfPrefix.get(code);
        walk.from(start, prefix, (int) (range >>> 32), (int) range, ambiguous);
      }
    }
  }

  private static byte fold(byte residue) {
    return residue == 'I' ? (byte) 'L' : residue;
  }

  private static boolean isAmbiguous(byte residue) {
    return residue == 'X' || residue == 'B' || residue == 'Z' || residue == 'J';
  }

  private static String meanings(byte ambiguous) {
    return switch (ambiguous) {
      case 'B' -> "DN";
      case 'Z' -> "EQ";
      case 'J' -> "L";
      default -> "ACDEFGHKLMNOPQRSTUVWY";
    };
  }

  private final class Walk {
    private final byte[] residues;
    private final int end;
    private final Sink sink;

    Walk(byte[] residues, int end, Sink sink) {
      this.residues = residues;
      this.end = end;
      this.sink = sink;
    }

    /** Follows the peptides {@code first} to {@code last}, which match the first residues. */
    void from(int start, int matched, int first, int last, int ambiguous) {
      int low = first;
      int high = last;
      for (int depth = matched; low < high; depth++) {
        for (; low < high && sorted[low].length == depth; low++) {
          sink.found(numbers[low], start);
        }
        if (start + depth == end) {
          return;
        }
        byte residue = fold(residues[start + depth]);
        if (ambiguous > 0 && isAmbiguous(residue)) {
          for (byte meant : meanings(residue).getBytes(StandardCharsets.ISO_8859_1)) {
            int from = firstAtLeast(meant, depth, low, high);
            from(start, depth + 1, from, firstAtLeast(meant + 1, depth, from, high), ambiguous - 1);
          }
        }
        low = firstAtLeast(residue, depth, low, high);
        high = firstAtLeast(residue + 1, depth, low, high);
      }
    }

    private int firstAtLeast(int letter, int depth, int from, int to) {
      int low = from;
      int high = to;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (sorted[middle][depth] < letter) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}

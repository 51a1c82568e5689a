package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.input.InputException;

/** A user's rule: the chain is cut at the end of every match, overlapping ones included. */
public record RegexRule(Pattern pattern) implements CleavageRule {
  /** Real rules look at a handful of residues per position. */
  private static final long READS_PER_RESIDUE = 1000;

  @Override
  public void addSites(byte[] residues, int start, int end, IntArrayList sites) {
    int length = end - start;
    BitSet cuts = new BitSet(length);
    Matcher matcher = pattern.matcher(new Chain(residues, start, length));
    try {
      for (int from = 0; from < length && matcher.find(from); from = matcher.start() + 1) {
        cuts.set(matcher.end());
      }
    } catch (StackOverflowError e) {
      throw tooSlow();
    }
    for (int cut = cuts.nextSetBit(1); cut > 0 && cut < length; cut = cuts.nextSetBit(cut + 1)) {
      sites.add(start + cut);
    }
  }

  private InputException tooSlow() {
    return new InputException(
        "The custom cleavage rule "
            + InputException.quote(pattern.pattern())
            + " reads too far around each residue. Write it without * and +, as in [KR](?!P).");
  }

  /** Counts reads, so that a pattern that backtracks without end is refused. */
  private final class Chain implements CharSequence {
    private final byte[] residues;
    private final int start;
    private final int length;
    private long readsLeft;

    Chain(byte[] residues, int start, int length) {
      this.residues = residues;
      this.start = start;
      this.length = length;
      this.readsLeft = READS_PER_RESIDUE * length;
    }

    @Override
    public int length() {
      return length;
    }

    @Override
    public char charAt(int index) {
      if (--readsLeft < 0) {
        throw tooSlow();
      }
      return (char) residues[start + index];
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return toString().substring(from, to);
    }

    @Override
    public String toString() {
      return new String(residues, start, length, StandardCharsets.ISO_8859_1);
    }
  }
}

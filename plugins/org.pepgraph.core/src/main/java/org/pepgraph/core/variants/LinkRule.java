package org.pepgraph.core.variants;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.digest.Enzyme;
import org.pepgraph.core.digest.RegexRule;

/**
 * Which links between two residues are cleavage sites. A graph cannot be searched like a sequence,
 * so the rule is a table of residue pairs, some of which also depend on the residue after them.
 */
public final class LinkRule {
  private static final int LETTERS = 26;
  private static final String CLASS = "(?:[A-Z.]|\\[\\^?[A-Z-]+\\])";
  private static final String AHEAD = "(?:\\(\\?[=!]" + CLASS + "\\)){0,9}";

  /**
   * Patterns that see one residue on each side. Their branches must match equally many residues, or
   * one branch would hide the next, depending on residues further away.
   */
  private static final List<Pattern> PAIR_BRANCHES =
      List.of(
          Pattern.compile(CLASS + AHEAD),
          Pattern.compile("(?:\\(\\?<[=!]" + CLASS + "\\)){0,9}" + AHEAD));

  /** No site at all. */
  public static final LinkRule NONE = new LinkRule(false);

  /** No site either, but a peptide may start and end anywhere. */
  public static final LinkRule UNSPECIFIC = new LinkRule(true);

  private final boolean unspecific;
  private final boolean[] always = new boolean[LETTERS * LETTERS];
  private final boolean[] ifSecondAllows = new boolean[LETTERS * LETTERS];
  private @Nullable Enzyme withSecond;

  private LinkRule(boolean unspecific) {
    this.unspecific = unspecific;
  }

  /** Cuts wherever one of the enzymes does. */
  public static LinkRule of(List<Enzyme> enzymes) {
    LinkRule rule = new LinkRule(false);
    for (Enzyme enzyme : enzymes) {
      boolean[] pairs = enzyme.needsSecondResidue() ? rule.ifSecondAllows : rule.always;
      for (int pair = 0; pair < pairs.length; pair++) {
        pairs[pair] |= enzyme.cutsBetween(left(pair), right(pair));
      }
      if (enzyme.needsSecondResidue()) {
        if (rule.withSecond != null && rule.withSecond != enzyme) {
          throw new IllegalArgumentException("Only one enzyme may look at a second residue.");
        }
        rule.withSecond = enzyme;
      }
    }
    return rule;
  }

  /** The same sites as a custom rule; empty unless it plainly sees just one residue each way. */
  public static Optional<LinkRule> of(RegexRule custom) {
    List<String> branches = List.of(custom.pattern().pattern().split("\\|", -1));
    if (PAIR_BRANCHES.stream().noneMatch(k -> branches.stream().allMatch(k.asMatchPredicate()))) {
      return Optional.empty();
    }
    LinkRule rule = new LinkRule(false);
    for (int pair = 0; pair < rule.always.length; pair++) {
      IntArrayList sites = new IntArrayList();
      custom.addSites(new byte[] {left(pair), right(pair)}, 0, 2, sites);
      rule.always[pair] = !sites.isEmpty();
    }
    return Optional.of(rule);
  }

  private static byte left(int pair) {
    return (byte) ('A' + pair / LETTERS);
  }

  private static byte right(int pair) {
    return (byte) ('A' + pair % LETTERS);
  }

  boolean isUnspecific() {
    return unspecific;
  }

  boolean cuts(char left, char right, boolean secondAllows) {
    int pair = (left - 'A') * LETTERS + right - 'A';
    return always[pair] || (secondAllows && ifSecondAllows[pair]);
  }

  /** The first letter that has the same sites after it as this one. */
  char standIn(char left) {
    char letter = 'A';
    while (!sameRow(always, letter, left) || !sameRow(ifSecondAllows, letter, left)) {
      letter++;
    }
    return letter;
  }

  private static boolean sameRow(boolean[] pairs, char a, char b) {
    int rowA = (a - 'A') * LETTERS;
    int rowB = (b - 'A') * LETTERS;
    return Arrays.equals(pairs, rowA, rowA + LETTERS, pairs, rowB, rowB + LETTERS);
  }

  boolean allowsSecond(char residue) {
    return withSecond != null && withSecond.allowsSecondResidue((byte) residue);
  }

  /** Whether a cut before this residue can depend on the residue after it. */
  boolean looksPast(char right) {
    for (char left = 'A'; withSecond != null && left <= 'Z'; left++) {
      if (cuts(left, right, true) && !cuts(left, right, false)) {
        return true;
      }
    }
    return false;
  }
}

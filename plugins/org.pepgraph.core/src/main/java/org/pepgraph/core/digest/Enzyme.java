package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The usual cleavage agents. Each allows some residues before the cut (P1), after it (P1') and one
 * further (P2'); a leading {@code ^} lists the forbidden ones instead.
 */
public enum Enzyme implements CleavageRule {
  TRYPSIN("trypsin", "KR", "^P"),
  TRYPSIN_P("trypsin/p", "KR", "^"),
  LYS_C("lys-c", "K", "^P"),
  LYS_C_P("lys-c/p", "K", "^"),
  LYS_N("lys-n", "^", "K"),
  ARG_C("arg-c", "R", "^P"),
  ARG_C_P("arg-c/p", "R", "^"),
  ASP_N("asp-n", "^", "D"),
  GLU_C("glu-c", "E", "^P"),
  GLU_C_D("glu-c/d", "DE", "^P"),
  CHYMOTRYPSIN("chymotrypsin", "FYWL", "^P"),
  LYSARGINASE("lysarginase", "^", "KR"),
  PEPSIN("pepsin", "FL", "^"),
  THERMOLYSIN("thermolysin", "^DE", "AFILMV", "^P"),
  CNBR("cnbr", "M", "^");

  private final String label;
  private final int before;
  private final int after;
  private final int secondAfter;

  /** By a letter's five low bits, a bit for each place of the rule that allows it, from P1 on. */
  @SuppressWarnings("ImmutableEnumChecker") // Only the constructor writes it.
  private final byte[] roles = new byte[32];

  Enzyme(String label, String before, String after) {
    this(label, before, after, "^");
  }

  Enzyme(String label, String before, String after, String secondAfter) {
    this.label = label;
    this.before = mask(before);
    this.after = mask(after);
    this.secondAfter = mask(secondAfter);
    int third = this.secondAfter == -1 ? 0 : this.secondAfter;
    for (int r = 0; r < roles.length; r++) {
      roles[r] =
          (byte) ((this.before >>> r & 1) | (this.after >>> r & 1) << 1 | (third >>> r & 1) << 2);
    }
  }

  /** A bit per letter; a shift uses only the five low bits, which tell the letters apart. */
  private static int mask(String residues) {
    int mask = 0;
    for (int i = residues.startsWith("^") ? 1 : 0; i < residues.length(); i++) {
      mask |= 1 << residues.charAt(i);
    }
    return residues.startsWith("^") ? ~mask : mask;
  }

  /** Whether the rule looks at the second residue after the cut, and so needs one there. */
  public boolean needsSecondResidue() {
    return secondAfter != -1;
  }

  /** Whether it cuts between two residues, if the second residue after the cut allows it. */
  public boolean cutsBetween(byte left, byte right) {
    return (before >>> left & after >>> right & 1) != 0;
  }

  public boolean allowsSecondResidue(byte residue) {
    return (secondAfter >>> residue & 1) != 0;
  }

  @Override
  public void addSites(byte[] residues, int start, int end, IntArrayList sites) {
    int count = sites.size();
    sites.size(count + Math.max(0, end - start));
    int[] found = sites.elements();
    byte[] rolesOf = roles;
    int lag = needsSecondResidue() ? 1 : 0;
    // Shift-and matching: bit n says that the latest residues fit the first n + 1 places.
    int matched = 0;
    // Every position is written and only a site is kept, as no processor could foresee the sites.
    for (int i = start; i < end; i++) {
      matched = (matched << 1 | 1) & rolesOf[residues[i] & 31];
      found[count] = i - lag;
      count += matched >>> (lag + 1);
    }
    sites.size(count);
  }

  @Override
  public String toString() {
    return label;
  }
}

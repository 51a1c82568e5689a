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

  Enzyme(String label, String before, String after) {
    this(label, before, after, "^");
  }

  Enzyme(String label, String before, String after, String secondAfter) {
    this.label = label;
    this.before = mask(before);
    this.after = mask(after);
    this.secondAfter = mask(secondAfter);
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
    boolean second = needsSecondResidue();
    int last = second ? end - 2 : end - 1;
    int count = sites.size();
    sites.size(count + Math.max(0, end - start));
    int[] found = sites.elements();
    int left = before;
    int right = after;
    // Every position is written and only a site is kept, as no processor could foresee the sites.
    for (int i = start + 1; i <= last; i++) {
      found[count] = i;
      int cut = (left >>> residues[i - 1]) & (right >>> residues[i]) & 1;
      count += second ? cut & (secondAfter >>> residues[i + 1]) : cut;
    }
    sites.size(count);
  }

  @Override
  public String toString() {
    return label;
  }
}

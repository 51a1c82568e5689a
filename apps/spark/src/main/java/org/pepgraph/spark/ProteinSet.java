package org.pepgraph.spark;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The proteins that some peptides have in common, and so the identity of a peptide node.
 *
 * @param proteins ascending
 * @param peptide the one peptide, if peptides are not collapsed; else empty
 */
record ProteinSet(int[] proteins, String peptide) implements Comparable<ProteinSet>, Serializable {
  /** The order in which one machine numbers peptide nodes. */
  @Override
  public int compareTo(ProteinSet other) {
    int order = Arrays.compare(proteins, other.proteins);
    return order != 0 ? order : peptide.compareTo(other.peptide);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProteinSet set && compareTo(set) == 0;
  }

  @Override
  public int hashCode() {
    return HashCommon.mix(31 * Arrays.hashCode(proteins) + peptide.hashCode());
  }
}

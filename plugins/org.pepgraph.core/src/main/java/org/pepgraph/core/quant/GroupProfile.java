package org.pepgraph.core.quant;

import java.util.BitSet;

/**
 * A group's log2 value in each sample.
 *
 * @param kept the peptides of the fit that count towards it
 * @param reason why the group is not quantified; empty if it is
 */
public record GroupProfile(GroupFit fit, double[] values, BitSet kept, String reason) {
  public boolean isQuantified() {
    return reason.isEmpty();
  }
}

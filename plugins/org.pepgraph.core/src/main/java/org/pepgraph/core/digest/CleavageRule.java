package org.pepgraph.core.digest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** Where a chain is cut. */
public interface CleavageRule {
  /**
   * Adds the offsets, strictly inside the chain and ascending, before whose residue it is cut. The
   * rule sees nothing outside the chain.
   */
  void addSites(byte[] residues, int start, int end, IntArrayList sites);

  /** Cuts wherever one of the rules does. */
  static CleavageRule anyOf(List<? extends CleavageRule> rules) {
    if (rules.size() == 1) {
      return rules.get(0);
    }
    return (residues, start, end, sites) -> {
      IntArrayList all = new IntArrayList();
      rules.forEach(rule -> rule.addSites(residues, start, end, all));
      Arrays.sort(all.elements(), 0, all.size());
      for (int i = 0; i < all.size(); i++) {
        if (i == 0 || all.getInt(i) != all.getInt(i - 1)) {
          sites.add(all.getInt(i));
        }
      }
    };
  }
}

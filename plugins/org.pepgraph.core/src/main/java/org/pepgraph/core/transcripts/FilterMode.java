package org.pepgraph.core.transcripts;

import java.util.BitSet;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IntLists;

/** Which unsupported proteins are removed: the three modes of net4pg, as its code has them. */
public enum FilterMode {
  ALL,
  /** Those without a specific peptide. */
  SHARED_ONLY,
  /** Those without a specific peptide, unless a peptide would be left without any protein. */
  SHARED_NO_REMOVE;

  /** The proteins to remove. Specificity is judged once, on the input. */
  public BitSet removed(Incidence incidence, BitSet unsupported) {
    BitSet candidates = (BitSet) unsupported.clone();
    if (this == ALL) {
      return candidates;
    }
    int[] counts = incidence.peptideCounts(0);
    IntLists sets =
        incidence
            .proteinSets()
            .select(IntStream.range(0, counts.length).filter(s -> counts[s] > 0).toArray());
    for (int set = 0; set < sets.count(); set++) {
      if (sets.size(set) == 1) {
        candidates.clear(sets.get(set, 0));
      }
    }
    BitSet removed = (BitSet) candidates.clone();
    for (int set = 0; this == SHARED_NO_REMOVE && set < sets.count(); set++) {
      if (sets.stream(set).allMatch(candidates::get)) {
        sets.stream(set).forEach(removed::clear);
      }
    }
    return removed;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.List;
import org.pepgraph.core.input.InputException;

/**
 * How often a peptide carries each variable modification. A mass cannot tell where they sit.
 *
 * @param members in the order of the user's list, each as often as it is carried
 */
record ModificationSet(List<Modification> members) {
  /** Ten modifications, five at a time, give 3,003. */
  private static final int MAX_SETS = 10_000;

  /** Every set of at most so many, the empty one first. */
  static List<ModificationSet> all(List<Modification> variable, int most) {
    List<ModificationSet> sets = new ArrayList<>(List.of(new ModificationSet(List.of())));
    for (int i = 0; i < sets.size(); i++) {
      List<Modification> members = sets.get(i).members();
      int from = members.isEmpty() ? 0 : variable.indexOf(members.get(members.size() - 1));
      for (int next = from; members.size() < most && next < variable.size(); next++) {
        List<Modification> more = new ArrayList<>(members);
        more.add(variable.get(next));
        sets.add(new ModificationSet(List.copyOf(more)));
      }
      if (sets.size() > MAX_SETS) {
        throw new InputException(
            "The variable modifications have over 10,000 combinations. List fewer, or lower"
                + " max-modifications.");
      }
    }
    return sets;
  }

  long shift() {
    return members.stream().mapToLong(Modification::shift).sum();
  }

  /** Whether each member can have a site of its own, by Hall's marriage theorem. */
  boolean fits(String sequence) {
    for (int subset = 1; subset < 1 << members.size(); subset++) {
      int sites = 0;
      for (int i = 0; i < members.size(); i++) {
        sites |= (subset >> i & 1) * members.get(i).sites();
      }
      int free = Integer.bitCount(sites & (Modification.N_TERMINUS | Modification.C_TERMINUS));
      for (int i = 0; i < sequence.length(); i++) {
        free += (sites & Modification.site(sequence.charAt(i))) == 0 ? 0 : 1;
      }
      if (free < Integer.bitCount(subset)) {
        return false;
      }
    }
    return true;
  }
}

package org.pepgraph.core.digest;

/**
 * Sets of proteins, each stored as a smaller set and one more protein. Proteins must come in
 * ascending order. Then only a set's latest extension can be asked for again, so equal sets get one
 * number without any search.
 */
final class SetTree {
  static final int EMPTY = 0;

  private static final int PARENT = 0;
  private static final int LAST_PROTEIN = 1;
  private static final int LATEST_CHILD = 2;

  private final Triples sets = new Triples();

  SetTree() {
    sets.add(EMPTY, -1, EMPTY);
  }

  int count() {
    return sets.count();
  }

  /** The set that also holds this protein. */
  int with(int set, int protein) {
    if (sets.get(set, LAST_PROTEIN) == protein) {
      return set;
    }
    int child = sets.get(set, LATEST_CHILD);
    if (sets.get(child, LAST_PROTEIN) != protein) {
      child = sets.add(set, protein, EMPTY);
      sets.set(set, LATEST_CHILD, child);
    }
    return child;
  }

  /** In ascending order. */
  int[] proteins(int set) {
    int size = 0;
    for (int at = set; at != EMPTY; at = sets.get(at, PARENT)) {
      size++;
    }
    int[] proteins = new int[size];
    for (int at = set; at != EMPTY; at = sets.get(at, PARENT)) {
      proteins[--size] = sets.get(at, LAST_PROTEIN);
    }
    return proteins;
  }
}

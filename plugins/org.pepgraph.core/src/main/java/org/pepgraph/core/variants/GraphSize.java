package org.pepgraph.core.variants;

import org.pepgraph.core.input.InputException;

/** Refuses an entry whose graph would outgrow memory, as thousands of adjacent deletions do. */
final class GraphSize {
  /** p53 with all its features takes about 0.15 million. */
  private static final int LIMIT = 5_000_000;

  private final String accession;
  private long parts;

  GraphSize(String accession) {
    this.accession = accession;
  }

  void add(int count) {
    parts += count;
    if (parts > LIMIT) {
      throw new InputException(
          "The graph of "
              + accession
              + " has more than five million residues, features and links. Choose fewer features.");
    }
  }
}

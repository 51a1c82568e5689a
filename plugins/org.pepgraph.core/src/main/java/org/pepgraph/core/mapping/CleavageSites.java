package org.pepgraph.core.mapping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/** Tells whether a digestion yields a stretch of one protein, length bounds aside. */
final class CleavageSites {
  private final Digestion digestion;
  private final byte[] residues;
  private final Protein protein;
  private final IntArrayList sites = new IntArrayList();
  private final boolean initiator;

  CleavageSites(Digestion digestion, byte[] residues, Protein protein) {
    this.digestion = digestion;
    this.residues = residues;
    this.protein = protein;
    this.initiator = residues[protein.start()] == 'M';
    int start = protein.start() + (removesInitiator() ? 1 : 0);
    for (int end = start; digestion.specificity().usesRule() && end <= protein.end(); end++) {
      if (endsChain(end)) {
        digestion.rule().addSites(residues, start, end, sites);
        start = end + 1;
      }
    }
  }

  private boolean removesInitiator() {
    return initiator && digestion.methionine() == Digestion.Methionine.REMOVE;
  }

  boolean startsChain(int offset) {
    return offset == protein.start() || residues[offset - 1] == Proteome.STOP;
  }

  boolean endsChain(int offset) {
    return offset == protein.end() || residues[offset] == Proteome.STOP;
  }

  Match.Fit fit(int start, int end) {
    if (start == protein.start() && removesInitiator()) {
      return Match.Fit.UNSPECIFIC_ENDS;
    }
    int first = Arrays.binarySearch(sites.elements(), 0, sites.size(), start);
    int last = Arrays.binarySearch(sites.elements(), 0, sites.size(), end);
    boolean clipped =
        start == protein.start() + 1
            && initiator
            && digestion.methionine() != Digestion.Methionine.KEEP;
    int specificEnds =
        (first >= 0 || clipped || startsChain(start) ? 1 : 0)
            + (last >= 0 || endsChain(end) ? 1 : 0);
    int needed =
        switch (digestion.specificity()) {
          case UNSPECIFIC -> 0;
          case SEMI_SPECIFIC -> 1;
          case SPECIFIC, NONE -> 2;
        };
    if (specificEnds < needed) {
      return Match.Fit.UNSPECIFIC_ENDS;
    }
    int missed = (last >= 0 ? last : -last - 1) - (first >= 0 ? first + 1 : -first - 1);
    return missed > digestion.missedCleavages()
        ? Match.Fit.TOO_MANY_MISSED_CLEAVAGES
        : Match.Fit.ENZYMATIC;
  }
}

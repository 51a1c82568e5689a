package org.pepgraph.steps.plots.ambiguity;

import java.util.List;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Key;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Symbol;

/** The paper's way of drawing a graph. The report's script has the same rules. */
public final class Bipartite {
  /** Beyond these, labels collide and edges merge. */
  static final int MAX_PROTEINS = 24;

  static final int MAX_PEPTIDES = 60;
  static final int MAX_EDGES = 150;

  static final Key PROTEIN = Key.of("protein node", Symbol.CIRCLE, Colours.GREEN);
  static final Key UNIQUE = Key.of("unique peptide node", Symbol.DIAMOND, Colours.RED);
  static final Key SHARED = Key.of("shared peptide node", Symbol.SQUARE, Colours.BLUE);
  static final List<Key> LEGEND = List.of(PROTEIN, UNIQUE, SHARED);

  private Bipartite() {}

  static boolean isReadable(int proteinNodes, int peptideNodes, long edges) {
    return proteinNodes <= MAX_PROTEINS && peptideNodes <= MAX_PEPTIDES && edges <= MAX_EDGES;
  }

  static Drawing.Node protein(String colour) {
    return Drawing.Node.at(Double.NaN, 0, Symbol.CIRCLE, colour);
  }

  static Drawing.Node peptide(Key kind, String colour) {
    return Drawing.Node.at(Double.NaN, 1, kind.symbol(), colour);
  }

  public static String size(int proteinNodes, int peptideNodes) {
    return Labels.count(proteinNodes, "protein node")
        + ", "
        + Labels.count(peptideNodes, "peptide node");
  }
}

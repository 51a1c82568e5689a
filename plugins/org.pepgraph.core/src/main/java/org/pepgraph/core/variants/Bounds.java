package org.pepgraph.core.variants;

import java.util.List;

/** Which paths of a protein graph are wanted. All bounds are inclusive. */
public record Bounds(int minLength, int maxLength, int missedCleavages, int variants) {
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Every path. */
  public static final Bounds NONE = new Bounds(1, NO_LIMIT, NO_LIMIT, NO_LIMIT);

  /** The same bounds with those lifted that no path of the graph reaches, which saves work. */
  Bounds fittedTo(ProteinGraph graph) {
    List<ProteinGraph.Node> nodes = graph.nodes();
    int[] length = new int[nodes.size()];
    int[] missed = new int[nodes.size()];
    int[] edits = new int[nodes.size()];
    int longest = 0;
    int mostMissed = 0;
    int mostVariants = 0;
    for (int i = nodes.size() - 1; i >= 0; i--) {
      ProteinGraph.Node node = nodes.get(i);
      edits[i] = node.end() == null ? 0 : node.end().variants();
      for (ProteinGraph.Link link : node.links()) {
        length[i] = Math.max(length[i], length[link.target()]);
        missed[i] = Math.max(missed[i], missed[link.target()] + link.missedCleavages());
        edits[i] = Math.max(edits[i], edits[link.target()] + link.cause().variants());
      }
      length[i] += node.residues().length();
      longest = Math.max(longest, length[i]);
      mostMissed = Math.max(mostMissed, missed[i]);
      if (node.start() != null) {
        mostVariants = Math.max(mostVariants, edits[i] + node.start().variants());
      }
    }
    return new Bounds(
        minLength,
        maxLength >= longest ? NO_LIMIT : maxLength,
        missedCleavages >= mostMissed ? NO_LIMIT : missedCleavages,
        variants >= mostVariants ? NO_LIMIT : variants);
  }
}

package org.pepgraph.core.isomorphism;

import java.util.Locale;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;

/** Counts the work on one canonical form, and stops it when cancelled or past the limit. */
final class Effort {
  /** Visits of a node or an edge. A real graph needs a few dozen for each of its edges. */
  static final long LIMIT = 2_000_000_000L;

  private final BipartiteGraph graph;
  private final Monitor monitor;
  private long left;

  Effort(BipartiteGraph graph, long limit, Monitor monitor) {
    this.graph = graph;
    this.monitor = monitor;
    this.left = limit;
  }

  void spend(long visits) {
    long before = left;
    left -= visits;
    if (left < 0) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "A graph of %,d protein nodes, %,d peptide nodes and %,d edges is too regular to be"
                  + " classified within the limit of two billion steps. Leave its rows out.",
              graph.proteinNodes(),
              graph.peptideNodes(),
              graph.edges()));
    } else if (before >> 16 != left >> 16) {
      monitor.checkCancelled();
    }
  }
}

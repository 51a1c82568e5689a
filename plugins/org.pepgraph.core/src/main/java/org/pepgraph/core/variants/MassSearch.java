package org.pepgraph.core.variants;

import java.util.List;
import java.util.function.Consumer;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;

/** Finds the paths of one protein graph that have a queried mass, in one walk for all queries. */
public final class MassSearch {
  /** p53 near 1,059 Da with three variants takes about ten million. */
  private static final long MAX_STEPS = 1_000_000_000;

  private static final int MASS_INTERVALS = 32;

  /**
   * A peptide that answers a query.
   *
   * @param query its position in the list of queries
   * @param mass neutral and monoisotopic, with water and all modifications, in daltons
   * @param modifications the variable ones, each as often as it is carried
   */
  public record Match(
      int query, VariantPeptide peptide, double mass, List<Modification> modifications) {}

  private final ProteinGraph graph;
  private final MassWindows windows;
  private final long[] weights;
  private boolean unknownMass;

  public MassSearch(ProteinGraph graph, MassWindows windows) {
    this.graph = graph;
    this.windows = windows;
    this.weights = new long[graph.nodes().size()];
    for (int node = 0; node < weights.length; node++) {
      long mass = windows.masses().of(graph.nodes().get(node).residues());
      unknownMass |= mass == Masses.UNKNOWN;
      weights[node] = mass == Masses.UNKNOWN ? windows.ceiling() + 1 : mass;
    }
  }

  /** Whether some peptides hold B, X or Z, and so match no mass. */
  public boolean hasUnknownMasses() {
    return unknownMass;
  }

  public void find(Bounds bounds, Monitor monitor, Consumer<Match> matches) {
    new PathWalker(graph, bounds, new Pruning(bounds, monitor), monitor)
        .walk(path -> report(path, matches));
  }

  private void report(PathWalker path, Consumer<Match> matches) {
    if (!windows.anyBetween(path.weight(), path.weight())) {
      return;
    }
    VariantPeptide peptide = path.peptide();
    for (MassWindows.Window window : windows.holding(path.weight())) {
      ModificationSet set = window.modifications();
      if (set.fits(peptide.sequence())) {
        long mass = path.weight() + windows.masses().ends() + set.shift();
        matches.accept(new Match(window.query(), peptide, Masses.daltons(mass), set.members()));
      }
    }
  }

  /** Turns the walk back where no mass within reach lies in a window. */
  private final class Pruning implements PathWalker.Scale {
    private final Reach reach;
    private final Reach.Wanted wanted = windows::anyBetween;
    private long steps;

    Pruning(Bounds bounds, Monitor monitor) {
      Bounds variantsOnly =
          new Bounds(1, Bounds.NO_LIMIT, Bounds.NO_LIMIT, bounds.variants()).fittedTo(graph);
      reach = new Reach(graph, variantsOnly, weights, windows.ceiling(), MASS_INTERVALS, monitor);
    }

    @Override
    public long weight(int node) {
      return weights[node];
    }

    @Override
    public boolean admits(int node, long weight, int variantsLeft) {
      if (++steps > MAX_STEPS) {
        throw new InputException(
            "The search of "
                + graph.entry().accession()
                + " takes over a billion steps. Lower max-variants, or query smaller masses.");
      }
      return reach.leadsTo(wanted, node, weight, 0, variantsLeft);
    }
  }
}

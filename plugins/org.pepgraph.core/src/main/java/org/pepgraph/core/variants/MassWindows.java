package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pepgraph.core.input.InputException;

/**
 * The sums of residue masses that answer a query: one window for each queried mass and each set of
 * variable modifications. Shifting the windows keeps the modifications out of the graph.
 */
public final class MassWindows {
  /** A million masses with ten sets of modifications. */
  private static final int MAX_WINDOWS = 10_000_000;

  /** An inclusive range of a peptide's neutral mass in daltons, around a queried mass. */
  public record Query(double mass, double tolerance) {}

  /** Residue sums in nanodaltons that answer a query if the peptide can carry the modifications. */
  record Window(long low, long high, int query, ModificationSet modifications) {}

  private final Masses masses;
  private final List<Window> windows = new ArrayList<>();
  private final long[] lows;

  /** The highest end among the windows up to each, as they differ in width. */
  private final long[] highest;

  /** Prepares the queries for peptides with at most so many variable modifications. */
  public MassWindows(List<Query> queries, Masses masses, List<Modification> variable, int most) {
    this.masses = masses;
    List<ModificationSet> sets = ModificationSet.all(variable, most);
    if ((long) sets.size() * queries.size() > MAX_WINDOWS) {
      throw new InputException(
          "The masses times the combinations of variable modifications are over ten million."
              + " Query fewer masses at a time, or lower max-modifications.");
    }
    for (ModificationSet set : sets) {
      long added = masses.ends() + set.shift();
      for (int query = 0; query < queries.size(); query++) {
        long centre = Masses.nanodaltons(queries.get(query).mass()) - added;
        long tolerance = Masses.nanodaltons(queries.get(query).tolerance());
        windows.add(new Window(centre - tolerance, centre + tolerance, query, set));
      }
    }
    windows.sort(Comparator.comparingLong(Window::low));
    lows = windows.stream().mapToLong(Window::low).toArray();
    highest = windows.stream().mapToLong(Window::high).toArray();
    for (int i = 1; i < highest.length; i++) {
      highest[i] = Math.max(highest[i], highest[i - 1]);
    }
  }

  Masses masses() {
    return masses;
  }

  /** The highest residue sum in any window. */
  long ceiling() {
    return highest.length == 0 ? 0 : Math.max(0, highest[highest.length - 1]);
  }

  boolean anyBetween(long low, long high) {
    int last = lastStartingBy(high);
    return last >= 0 && highest[last] >= low;
  }

  List<Window> holding(long sum) {
    List<Window> found = new ArrayList<>();
    for (int i = lastStartingBy(sum); i >= 0 && highest[i] >= sum; i--) {
      if (windows.get(i).high() >= sum) {
        found.add(windows.get(i));
      }
    }
    return found;
  }

  private int lastStartingBy(long sum) {
    int from = 0;
    int to = lows.length;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (lows[middle] <= sum) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from - 1;
  }
}

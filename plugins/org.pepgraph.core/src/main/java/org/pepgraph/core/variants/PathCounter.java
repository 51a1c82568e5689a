package org.pepgraph.core.variants;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;

/**
 * Counts the paths of a protein graph exactly and without listing them, by dynamic programming in
 * topological order. The cost is the number of links times the number of counts asked for.
 */
public final class PathCounter {
  /** The usual bounds take 153 counts at each node. */
  static final int MAX_COUNTS = 2_000_000;

  private static final int ANY = Bounds.NO_LIMIT;

  /** What paths can be counted by. */
  public enum Measure {
    MISSED_CLEAVAGES,
    LENGTH,
    VARIANTS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final ProteinGraph graph;
  private final Monitor monitor;

  public PathCounter(ProteinGraph graph, Monitor monitor) {
    this.graph = graph;
    this.monitor = monitor;
  }

  public BigInteger total() {
    return count(new CountTable.Axes(ANY, ANY, ANY)).get(0);
  }

  /** The number of paths within bounds. */
  public BigInteger within(Bounds wanted) {
    Bounds bounds = wanted.fittedTo(graph);
    int missed = bounds.missedCleavages();
    int variants = bounds.variants();
    if (bounds.maxLength() == ANY) {
      BigInteger tooShort =
          sum(count(new CountTable.Axes(missed, variants, bounds.minLength() - 1)));
      return sum(count(new CountTable.Axes(missed, variants, ANY))).subtract(tooShort);
    }
    List<BigInteger> counts = count(new CountTable.Axes(missed, variants, bounds.maxLength()));
    BigInteger sum = BigInteger.ZERO;
    for (int cell = 0; cell < counts.size(); cell++) {
      if (cell % (bounds.maxLength() + 1) >= bounds.minLength()) {
        sum = sum.add(counts.get(cell));
      }
    }
    return sum;
  }

  /** The number of paths for each value from 0 to the highest, with no other bound. */
  public List<BigInteger> by(Measure measure, int highest) {
    return count(
        new CountTable.Axes(
            measure == Measure.MISSED_CLEAVAGES ? highest : ANY,
            measure == Measure.VARIANTS ? highest : ANY,
            measure == Measure.LENGTH ? highest : ANY));
  }

  static BigInteger sum(List<BigInteger> counts) {
    return counts.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  private List<BigInteger> count(CountTable.Axes axes) {
    if (axes.cells() > MAX_COUNTS) {
      throw new InputException(
          "Counting "
              + graph.entry().accession()
              + " within these bounds takes over two million counts at each node. Lower or lift"
              + " the bounds on length, missed cleavages or variants.");
    }
    List<ProteinGraph.Node> nodes = graph.nodes();
    // A node's table holds the paths that have reached it, without its own residues.
    @Nullable CountTable[] reached = new CountTable[nodes.size()];
    CountTable complete = new CountTable(axes);
    CountTable twice = new CountTable(axes);
    for (int i = 0; i < nodes.size(); i++) {
      monitor.checkCancelled();
      ProteinGraph.Node node = nodes.get(i);
      CountTable paths = reached[i] == null ? new CountTable(axes) : reached[i];
      reached[i] = null;
      if (node.start() != null) {
        paths.addOne(0, node.start().variants(), 0);
      }
      paths.carry();
      int length = node.residues().length();
      if (node.end() != null) {
        complete.add(paths, 0, node.end().variants(), length);
      }
      for (ProteinGraph.Link link : node.links()) {
        if (reached[link.target()] == null) {
          reached[link.target()] = new CountTable(axes);
        }
        reached[link.target()].add(paths, link.missedCleavages(), link.cause().variants(), length);
        int ending = endingAtBothTwins(link.target(), false);
        if (ending >= 0) {
          twice.add(paths, link.missedCleavages(), link.cause().variants() + ending, length + 1);
        }
      }
      int alone = endingAtBothTwins(i, true);
      if (alone >= 0) {
        twice.addOne(0, alone, 1);
      }
    }
    List<BigInteger> counts = complete.counts();
    List<BigInteger> repeats = twice.counts();
    for (int cell = 0; cell < counts.size(); cell++) {
      counts.set(cell, counts.get(cell).subtract(repeats.get(cell)));
    }
    return counts;
  }

  /**
   * A path that can end at both of two twins is one path, but was counted for each. Taking one away
   * where both are within a bound leaves it counted once wherever either is. The second twin has
   * the more missed cleavages, so this gives, for that one, the larger number of variants; else -1.
   */
  private int endingAtBothTwins(int number, boolean alsoStarting) {
    ProteinGraph.Node node = graph.nodes().get(number);
    if (node.twin() < 0 || node.twin() > number) {
      return -1;
    }
    int most = 0;
    for (ProteinGraph.Node twin : List.of(node, graph.nodes().get(node.twin()))) {
      Cause start = alsoStarting ? twin.start() : Cause.NONE;
      if (start == null || twin.end() == null) {
        return -1;
      }
      most = Math.max(most, start.variants() + twin.end().variants());
    }
    return most;
  }
}

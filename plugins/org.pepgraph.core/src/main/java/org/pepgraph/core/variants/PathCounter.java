package org.pepgraph.core.variants;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;

/**
 * Counts the paths of a protein graph exactly and without listing them, by dynamic programming in
 * reverse topological order. The cost is the number of links times the number of counts asked for.
 */
public final class PathCounter {
  /** The usual bounds take 153 counts at each node. */
  private static final int MAX_COUNTS = 2_000_000;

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

  /** For each node, those whose counts no earlier node needs; dropping them bounds the memory. */
  private final IntLists lastNeededBy;

  public PathCounter(ProteinGraph graph, Monitor monitor) {
    this.graph = graph;
    this.monitor = monitor;
    int[] earliest = IntStream.range(0, graph.nodes().size()).toArray();
    for (int node = earliest.length - 1; node >= 0; node--) {
      for (ProteinGraph.Link link : graph.nodes().get(node).links()) {
        earliest[link.target()] = node;
      }
    }
    this.lastNeededBy = IntLists.group(earliest.length, earliest.length, node -> earliest[node]);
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
    // A node's table holds the ways to go on from it to an end, without its own residues.
    @Nullable CountTable[] onward = new CountTable[nodes.size()];
    IdentityHashMap<List<ProteinGraph.Link>, CountTable> ofLinks = new IdentityHashMap<>();
    CountTable complete = new CountTable(axes);
    for (int i = nodes.size() - 1; i >= 0; i--) {
      monitor.checkCancelled();
      ProteinGraph.Node node = nodes.get(i);
      CountTable paths = ofLinks.get(node.links());
      if (paths == null) {
        paths = follow(node.links(), onward, axes);
        ofLinks.put(node.links(), paths);
      }
      if (node.end() != null) {
        paths = paths.copy();
        paths.add(1, 0, node.end().variants(), 0);
      }
      onward[i] = paths;
      if (node.start() != null) {
        complete.add(paths, 0, node.start().variants(), node.residues().length());
      }
      int alone = endingAtBothTwins(i, true);
      if (alone >= 0) {
        complete.add(-1, 0, alone, 1);
      }
      for (int k = 0; k < lastNeededBy.size(i); k++) {
        int done = lastNeededBy.get(i, k);
        onward[done] = null;
        ofLinks.remove(nodes.get(done).links());
      }
    }
    return complete.counts();
  }

  private CountTable follow(
      List<ProteinGraph.Link> links, @Nullable CountTable[] onward, CountTable.Axes axes) {
    CountTable paths = new CountTable(axes);
    for (ProteinGraph.Link link : links) {
      int variants = link.cause().variants();
      int length = graph.nodes().get(link.target()).residues().length();
      paths.add(
          Objects.requireNonNull(onward[link.target()]), link.missedCleavages(), variants, length);
      int ending = endingAtBothTwins(link.target(), false);
      if (ending >= 0) {
        paths.add(-1, link.missedCleavages(), variants + ending, length);
      }
    }
    paths.carry();
    return paths;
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

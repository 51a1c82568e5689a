package org.pepgraph.spark;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Connected components by alternating large-star and small-star steps (Kiveris et al. 2014). The
 * rounds grow with the logarithm of the nodes, not with the length of a path.
 *
 * <p>A link is two nodes in a long. A step sorts the links and streams over them, so it never holds
 * the neighbours of a node, of which the root of a giant component has very many.
 */
final class Stars {
  /**
   * The outcome.
   *
   * @param roots the smallest node of its component, for each node that is not that node
   */
  record Forest(JavaPairRDD<Integer, Integer> roots, int rounds) {}

  /** A link, with the smallest neighbour of the node it starts from. */
  private record Link(int node, int neighbour, int smallest) {}

  private Stars() {}

  static long link(int node, int neighbour) {
    return (long) node << Integer.SIZE | neighbour;
  }

  private static int node(long link) {
    return (int) (link >> Integer.SIZE);
  }

  private static int neighbour(long link) {
    return (int) link;
  }

  private static long reversed(long link) {
    return Long.rotateLeft(link, Integer.SIZE);
  }

  /** Each link leads from a node to a smaller one. */
  static Forest of(JavaRDD<Long> links, int partitions) {
    JavaRDD<Long> downward = links;
    for (int rounds = 0; ; rounds++) {
      JavaRDD<Link> all =
          sorted(downward.flatMap(l -> List.of(l, reversed(l)).iterator()), partitions);
      // In a star, a node that has a smaller neighbour has no other.
      if (all.filter(s -> s.smallest() < s.node() && s.neighbour() != s.smallest()).count() == 0) {
        return new Forest(
            all.filter(s -> s.neighbour() < s.node())
                .mapToPair(s -> new Tuple2<>(s.node(), s.neighbour())),
            rounds);
      }
      JavaRDD<Long> large =
          all.filter(s -> s.neighbour() > s.node())
              .map(s -> link(s.neighbour(), Math.min(s.node(), s.smallest())));
      downward =
          sorted(large, partitions)
              .map(
                  s ->
                      link(s.neighbour() == s.smallest() ? s.node() : s.neighbour(), s.smallest()));
    }
  }

  private static JavaRDD<Link> sorted(JavaRDD<Long> links, int partitions) {
    return links
        .mapToPair(link -> new Tuple2<Long, @Nullable Void>(link, null))
        .repartitionAndSortWithinPartitions(new ByNode(partitions))
        .keys()
        .mapPartitions(Distinct::new);
  }

  private static final class ByNode extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final int partitions;

    ByNode(int partitions) {
      this.partitions = partitions;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object link) {
      return node((Long) link) % partitions;
    }
  }

  /** The distinct ones among sorted links. */
  private static final class Distinct implements Iterator<Link> {
    private static final long NONE = -1;

    private final Iterator<Long> sorted;
    private long last = NONE;
    private long ahead = NONE;
    private int smallest;

    Distinct(Iterator<Long> sorted) {
      this.sorted = sorted;
    }

    @Override
    public boolean hasNext() {
      while (ahead == last && sorted.hasNext()) {
        ahead = sorted.next();
      }
      return ahead != last;
    }

    @Override
    public Link next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      smallest = node(ahead) == node(last) ? smallest : neighbour(ahead);
      last = ahead;
      return new Link(node(last), neighbour(last), smallest);
    }
  }
}

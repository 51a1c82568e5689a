package org.pepgraph.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.Test;
import org.pepgraph.core.graph.UnionFind;
import scala.Tuple2;

public class StarsTest {
  /** Compares with union-find, and returns the rounds. */
  private static int assertFindsComponents(int nodes, List<int[]> pairs) {
    UnionFind joined = new UnionFind(nodes);
    List<Long> links = new ArrayList<>();
    for (int[] pair : pairs) {
      joined.union(pair[0], pair[1]);
      links.add(Stars.link(Math.max(pair[0], pair[1]), Math.min(pair[0], pair[1])));
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(LocalSpark.SESSION.sparkContext());
    Stars.Forest forest = Stars.of(context.parallelize(links, 2), 2);
    assertEquals(
        IntStream.range(0, nodes)
            .filter(node -> joined.find(node) != node)
            .mapToObj(node -> new Tuple2<>(node, joined.find(node)))
            .toList(),
        forest.roots().collect().stream().sorted(Comparator.comparing(Tuple2::_1)).toList());
    return forest.rounds();
  }

  @Test
  public void aPathOfAThousandNodesTakesAboutTenRounds() {
    List<int[]> path =
        IntStream.range(1, 1024).mapToObj(node -> new int[] {node - 1, node}).toList();
    int rounds = assertFindsComponents(1024, path);
    assertTrue("rounds: " + rounds, rounds <= 11);
  }

  @Test
  public void aRandomGraphWithRepeatedLinksHasTheComponentsOfUnionFind() {
    Random random = new Random(1);
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < 1100; i++) {
      int[] pair = random.ints(0, 2000).distinct().limit(2).toArray();
      pairs.addAll(Collections.nCopies(1 + i % 2, pair));
    }
    assertFindsComponents(2000, pairs);
  }
}

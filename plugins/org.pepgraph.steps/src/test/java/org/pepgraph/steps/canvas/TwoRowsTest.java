package org.pepgraph.steps.canvas;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Symbol;

/** The order of the nodes in a bipartite drawing. */
public class TwoRowsTest {
  private static Drawing drawing(int upper, int lower, List<Drawing.Link> links) {
    List<Drawing.Node> nodes =
        IntStream.range(0, upper + lower)
            .mapToObj(
                i -> Drawing.Node.at(Double.NaN, i < upper ? 0 : 1, Symbol.CIRCLE, Colours.GREEN))
            .toList();
    return new Drawing("", "", 10, nodes, links, List.of());
  }

  @Test
  public void aChainOfProteinsHasNoCrossingHoweverItIsNumbered() {
    Random random = new Random(4);
    for (int proteins = 1; proteins <= 12; proteins++) {
      List<Integer> upper = new ArrayList<>(IntStream.range(0, proteins).boxed().toList());
      List<Integer> lower =
          new ArrayList<>(IntStream.range(proteins, 3 * proteins - 1).boxed().toList());
      Collections.shuffle(upper, random);
      Collections.shuffle(lower, random);
      List<Drawing.Link> links = new ArrayList<>();
      for (int i = 0; i < proteins; i++) {
        for (int j = Math.max(0, 2 * i - 1); j < Math.min(lower.size(), 2 * i + 2); j++) {
          links.add(Drawing.Link.between(upper.get(i), lower.get(j)));
        }
      }
      double[] x = TwoRows.positions(drawing(proteins, lower.size(), links));
      assertEquals(lower.size(), lower.stream().map(node -> x[node]).distinct().count());
      for (Drawing.Link one : links) {
        for (Drawing.Link other : links) {
          assertFalse(x[one.from()] < x[other.from()] && x[one.to()] > x[other.to()]);
        }
      }
    }
  }

  @Test
  public void aProteinWithoutPeptidesStandsInTheMiddle() {
    assertArrayEquals(new double[] {0.5}, TwoRows.positions(drawing(1, 0, List.of())), 0);
  }
}

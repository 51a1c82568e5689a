package org.pepgraph.core.quant;

import static org.junit.Assert.assertArrayEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;

public class LevellingTest {
  private static final double NAN = Double.NaN;

  /** Each word is a condition and, in its last letter, a plex. */
  private static double[] levelled(String samples, double... row) {
    List<String> words = List.of(samples.split(" "));
    Design design =
        new Design(
            IntStream.range(0, row.length).mapToObj(s -> "s" + s).toList(),
            words.stream().map(word -> word.substring(0, word.length() - 1)).toList(),
            Map.of(
                Factor.PLEX,
                words.stream().map(word -> word.substring(word.length() - 1)).toList()));
    double[] levelled = new Levelling(design, design.blocks(Factor.PLEX)).levelled(row);
    return Observed.minus(levelled, levelled[0]);
  }

  @Test
  public void aPoolDecidesEvenIfTheConditionsDisagree() {
    assertArrayEquals(
        new double[] {0, 1, 0, 3}, levelled("poolA xA poolB xB", 10, 11, 15, 18), 1e-9);
  }

  @Test
  public void withoutAPoolAnUnevenDesignKeepsItsRatio() {
    assertArrayEquals(
        new double[] {0, 0, 0, 2, 0, 2, 2, 2},
        levelled("xA xA xA yA xB yB yB yB", 1, 1, 1, 3, 7, 9, 9, 9),
        1e-6);
  }

  @Test
  public void aMissingPoolValueIsMadeUpForByTheConditions() {
    assertArrayEquals(
        new double[] {0, 1, NAN, 1, 4},
        levelled("poolA xA poolB xB yB", 10, 11, NAN, 16, 19),
        1e-6);
  }

  @Test
  public void valuesThatNothingLinksAreLeftOut() {
    assertArrayEquals(
        new double[] {0, 1, 1, NAN, NAN, NAN},
        levelled("poolA xA xA poolB yB yB", 10, 11, 11, NAN, 19, 19),
        1e-6);
  }
}

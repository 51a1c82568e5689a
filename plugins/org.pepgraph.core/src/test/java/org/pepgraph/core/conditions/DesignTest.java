package org.pepgraph.core.conditions;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class DesignTest {
  @Test
  public void aConditionIsTheNameLessItsReplicateMark() {
    assertEquals(
        List.of("50amol", "ctrl", "T0", "a_b", "day-1", "X114", "wt"),
        Stream.of("50amol_R1", "ctrl_12", "D:\\data\\T0_3.raw", "a_b_1", "day-1", "X114", "wt.rep2")
            .map(Design::conditionFromName)
            .toList());
  }

  @Test
  public void laterConditionsAreComparedWithEarlierOnesInNaturalOrder() {
    List<String> conditions = List.of("125amol", "50amol", "1000amol");
    Design design = new Design(conditions, conditions);
    assertEquals(
        List.of("125amol_vs_50amol", "1000amol_vs_50amol", "1000amol_vs_125amol"),
        design.allPairs().stream().map(Comparison::name).toList());
    assertEquals(
        List.of("50amol_vs_125amol", "1000amol_vs_125amol"),
        design.against("125amol").stream().map(Comparison::name).toList());
  }

  @Test
  public void twoOfFiveReplicatesMayBeMissingButNotThree() {
    double no = Double.NaN;
    Design design =
        new Design(List.of("1", "2", "3", "4", "5", "6"), List.of("B", "B", "B", "B", "B", "A"));
    ConditionMeans means =
        new ConditionMeans(
            design,
            List.of(new double[] {1, 2, 9, no, no, 2}, new double[] {1, 2, no, no, no, 2}),
            0.4);
    assertEquals(2, means.ratio(new Comparison("B", "A"), 0), 0);
    assertEquals(no, means.ratio(new Comparison("B", "A"), 1), 0);
  }

  @Test
  public void everyRawFileThatTheReadersKnowLosesItsExtension() {
    for (String sample : List.of("wt_1.htrms", "wt_2.ms2", "/data/wt_3.raw.mzML", "wt_4.mzML.gz")) {
      assertEquals("wt", Design.conditionFromName(sample));
    }
  }
}

package org.pepgraph.core.input;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;

/** Tables as people save them. */
public class DelimitedTextTest {
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});

  private static DelimitedText open(String text) {
    return DelimitedText.open(Source.of("t.txt", text), QUIET, cells -> cells.contains("a"));
  }

  private static List<List<String>> rows(String text) {
    try (DelimitedText table = open(text)) {
      List<List<String>> rows = new ArrayList<>(List.of(table.header()));
      for (List<String> row; (row = table.next()) != null; ) {
        rows.add(row);
      }
      return rows;
    }
  }

  private static List<Double> numbers(String text) {
    try (DelimitedText table = open(text)) {
      List<Double> numbers = new ArrayList<>();
      while (table.next() != null) {
        numbers.add(table.number(1, "b"));
      }
      return numbers;
    }
  }

  private static String fault(Runnable reading) {
    return assertThrows(InputException.class, reading::run).getMessage();
  }

  @Test
  public void findsSeparatorAndHeaderBelowTitles() {
    for (String text :
        List.of(
            "a\tb\n1\t2",
            "A \"title, here\r\n\r\n a , b \r\n,\r\n\"1\",2\r\n",
            "sep=;\r# note\ra;b\r1;2\r\r")) {
      assertEquals(text, List.of(List.of("a", "b"), List.of("1", "2")), rows(text));
    }
  }

  @Test
  public void countsLinesFromTheTopOfTheFile() {
    try (DelimitedText table = open("title\n\na\tb\n\n1\n")) {
      assertEquals(List.of("1", ""), table.next());
      assertEquals(1, table.width());
      assertEquals("t.txt, line 5: bad.", table.fault("bad.").getMessage());
    }
  }

  @Test
  public void anUnknownHeaderIsTheFirstPlausibleLineAndCanBeReadAsData() {
    try (DelimitedText table = open("# note\nMy title\nx,y,z\n1,2,3\n4,5,6\n")) {
      assertEquals(List.of("x", "y", "z"), table.header());
      assertFalse(table.recognised());
      table.readHeaderAsRow();
      assertEquals(List.of("x", "y", "z"), table.next());
    }
  }

  @Test
  public void takesOffExactlyTheGuardingApostrophe() {
    assertEquals(List.of("=x", "'-y", "'z"), rows("a\tb\tc\n'=x\t''-y\t'z").get(1));
  }

  @Test
  public void aQuotedCellMayHoldALineBreakButNotRows() {
    assertEquals(List.of("x\ny", "2"), rows("a\tb\n\"x\ny\"\t2\n").get(1));
    for (String text : List.of("a\tb\n1\t\"2", "a\tb\n1\t\"2\n3\t4\n", "a\tb\n1\t\"2\n3\t\"4\n")) {
      assertTrue(text, fault(() -> rows(text)).matches("t.txt, line 2: the quote .* not closed."));
    }
  }

  @Test
  public void refusesEmptyBinaryAndOversizedFiles() {
    assertEquals("t.txt: the file is empty.", fault(() -> rows(" \n\t\n")));
    assertEquals("t.txt: this is not a text file.", fault(() -> rows("abcde\0")));
    assertTrue(fault(() -> rows("a\tb\n" + "1\t".repeat(20_000))).contains("16,384 cells"));
    assertTrue(fault(() -> rows("a\tb\n" + "x".repeat(9_000_000))).startsWith("t.txt, line 2"));
  }

  @Test
  public void otherNumbersOfTheColumnTellWhatACommaMeans() {
    assertEquals(List.of(1.234, 0.5), numbers("a\tb\nx\t1,234\nx\t0,5"));
    assertEquals(List.of(1234.0, 1234.5), numbers("a\tb\nx\t1,234\nx\t1,234.5"));
    assertEquals(List.of(1234.0, 1234.5), numbers("a;b\nx;1.234\nx;1.234,5"));
    assertEquals(List.of(1.234, 1.5e7, Double.NaN), numbers("a;b\nx;1,234\nx;1,5E7\nx;NA"));
    assertTrue(fault(() -> numbers("a\tb\nx\t1,234\nx\t17")).contains("thousands separator"));
    assertTrue(fault(() -> numbers("a;b\nx;1.234\nx;17")).contains("thousands separator"));
    assertTrue(fault(() -> numbers("a;b\nx;1.234\nx;1,5")).contains("thousands separator"));
    assertEquals(
        "t.txt, line 2: in the column 'b', '12d' is not a number.",
        fault(() -> numbers("a\tb\nx\t12d")));
  }
}

package org.pepgraph.core.digest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Proteome;

/**
 * Unspecific digestions in a Java process of their own: they end or are refused, but never run out.
 */
public class SmallHeapTest {
  private static final Pattern NEEDED = Pattern.compile("needs (?:about|up to) ([\\d,]+) MB");
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});

  @Test
  public void longProteinsBetweenShortOnesAreNotOverlooked() throws Exception {
    assertTheAdvisedMemorySuffices("uneven", 12);
  }

  @Test
  public void theSetsOfNearlyEqualProteinsAreCounted() throws Exception {
    assertTheAdvisedMemorySuffices("strains", 12);
  }

  @Test
  public void veryLongPeptidesAreCounted() throws Exception {
    assertTheAdvisedMemorySuffices("long", 5000);
  }

  @Test
  public void repeatsTakeNoRoom() throws Exception {
    assertEquals("2 peptides", run("repeats", 8, 24));
  }

  private static void assertTheAdvisedMemorySuffices(String proteome, int maxLength)
      throws Exception {
    String refusal = run(proteome, maxLength, 24);
    Matcher needed = NEEDED.matcher(refusal);
    assertTrue(refusal, needed.find());
    String result = run(proteome, maxLength, Integer.parseInt(needed.group(1).replace(",", "")));
    assertTrue(result, result.matches("\\d+ peptides"));
  }

  private static String run(String proteome, int maxLength, int megabytes)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseG1GC",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName(),
                proteome,
                Integer.toString(maxLength))
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(output, 0, process.waitFor());
    // Java itself may have said something first.
    return output.substring(output.lastIndexOf('\n') + 1);
  }

  public static void main(String[] arguments) {
    Digestion digestion =
        new Digestion(
            Enzyme.TRYPSIN,
            Digestion.Specificity.UNSPECIFIC,
            0,
            7,
            Integer.parseInt(arguments[1]),
            Digestion.Methionine.KEEP,
            false);
    try {
      System.out.print(
          Digester.digest(proteome(arguments[0]), digestion, QUIET).peptides().count()
              + " peptides");
    } catch (InputException e) {
      System.out.print(e.getMessage());
    }
  }

  private static Proteome proteome(String kind) {
    Random random = new Random(1);
    String ancestor = residues(random, 500);
    return switch (kind) {
      case "uneven" -> proteome(2400, i -> residues(random, i % 3 == 1 ? 600 : 5));
      case "strains" -> proteome(1200, i -> mutated(ancestor, random));
      case "long" -> proteome(1, i -> residues(random, 1500));
      case "repeats" -> proteome(500, i -> "Q".repeat(3000));
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private static Proteome proteome(int proteins, IntFunction<String> sequence) {
    Proteome.Builder builder = new Proteome.Builder(0);
    for (int i = 0; i < proteins; i++) {
      char[] residues = sequence.apply(i).toCharArray();
      builder.append(residues, 0, residues.length);
      builder.endProtein("P" + (10_000 + i), "", false, false);
    }
    return builder.build(QUIET);
  }

  private static String residues(Random random, int length) {
    StringBuilder residues = new StringBuilder();
    random.ints(length, 'A', 'Z').forEach(residues::appendCodePoint);
    return residues.toString();
  }

  private static String mutated(String sequence, Random random) {
    StringBuilder mutated = new StringBuilder(sequence);
    random.ints(3, 0, sequence.length()).forEach(at -> mutated.setCharAt(at, 'Z'));
    return mutated.toString();
  }
}

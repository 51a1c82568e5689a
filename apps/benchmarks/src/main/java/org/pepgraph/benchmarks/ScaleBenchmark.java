package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Ten times the proteins, and the limits of memory. */
final class ScaleBenchmark implements Benchmark {
  @Override
  public String name() {
    return "scale";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    Path small = data.proteome(53_000);
    Path large = data.proteome(530_000);
    double one =
        stopwatch
            .time("analyze, 53,000 proteins", data.pepgraph("", "analyze", "--fasta", small))
            .wall();
    double ten =
        stopwatch
            .time("analyze, 530,000 proteins", data.pepgraph("", "analyze", "--fasta", large))
            .wall();
    stopwatch.ratio("530,000 / 53,000", ten / one);
    stopwatch.time("530,000 in -Xmx1g", data.pepgraph("-Xmx1g", "analyze", "--fasta", large), 1, 0);
    String expected =
        Files.readAllLines(data.shared("cases/graphs/expected/synthetic_530000.tsv")).get(1);
    String actual = Files.readAllLines(data.scratch("out").resolve("statistics.tsv")).get(1);
    if (!actual.startsWith(expected.substring(0, expected.lastIndexOf('\t') + 1))) {
      throw new IOException("Expected " + expected + " but got " + actual);
    }
    System.out.println("  its statistics equal the reference");
    Object[] semi = {"analyze", "--fasta", small, "--digestion", "semi-specific"};
    stopwatch.time("53,000 semi-specific in -Xmx2g", data.pepgraph("-Xmx2g", semi), 1, 0);
    stopwatch.time(
        "the same in -Xmx256m, until it is refused", data.pepgraph("-Xmx256m", semi), 1, 1);
  }
}

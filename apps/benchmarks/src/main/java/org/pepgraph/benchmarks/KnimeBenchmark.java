package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The five nodes inside the KNIME that KNIME_HOME names, through the harness of the KNIME tests and
 * beside OpenMS merely digesting.
 */
final class KnimeBenchmark implements Benchmark {
  @Override
  public String name() {
    return "knime";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    String home = System.getenv("KNIME_HOME");
    if (home == null) {
      throw new Unavailable("KNIME_HOME names no installation");
    }
    Path fasta = data.proteome(53_000);
    double digestor = DatabaseBenchmark.digestor(stopwatch, data, fasta);
    List<String> build =
        Data.words(
            data.root().resolve("build"),
            "verify",
            "-Dknime.home=" + home,
            "--projects=knime-tests/tests",
            "--also-make",
            "-Drepeats=" + Integer.getInteger("repeats", 3),
            "-Dbenchmark=" + fasta,
            "-Dbenchmark.large=" + data.proteome(530_000),
            "-Dtest=KnimeBenchmark",
            "-Dsurefire.failIfNoSpecifiedTests=false");
    Stopwatch.await(
        new ProcessBuilder(build)
            .redirectErrorStream(true)
            .redirectOutput(data.scratch("knime.log").toFile()),
        0);
    List<String> lines =
        Files.readAllLines(data.root().resolve("knime-tests/tests/target/benchmark.txt"));
    double[] usual = values(lines, "usual");
    double median = usual[usual.length / 2];
    print("known-shapes, 53,000 proteins, without KNIME's start", median, "s");
    stopwatch.ratio("five nodes / Digestor", median / digestor);
    print("the same in -Xmx1g", values(lines, "small heap")[0], "s");
    print("the same with plain tables", values(lines, "plain")[0], "s");
    print("530,000 proteins in -Xmx2g", values(lines, "large")[0], "s");
    print("saving the workflow of 53,000 proteins", values(lines, "saving")[0], "s");
    print("its size", values(lines, "saved")[0], "MB");
    double[] cancelling = values(lines, "cancelling");
    print(
        "the slowest of " + cancelling.length + " cancellations",
        cancelling[cancelling.length - 1],
        "s");
  }

  private static double[] values(List<String> lines, String label) {
    return lines.stream()
        .filter(line -> line.startsWith(label + "\t"))
        .mapToDouble(line -> Double.parseDouble(line.substring(label.length() + 1)))
        .sorted()
        .toArray();
  }

  private static void print(String label, double value, String unit) {
    System.out.printf(Locale.ROOT, "  %-58s %7.2f %s%n", label, value, unit);
  }
}

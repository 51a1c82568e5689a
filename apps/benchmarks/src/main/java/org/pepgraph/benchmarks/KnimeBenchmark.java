package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * The five nodes inside the KNIME that KNIME_HOME names, through the harness of the KNIME tests.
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
    List<String> build =
        Data.words(
            data.root().resolve("build"),
            "verify",
            "-Dknime.home=" + home,
            "-Dbenchmark=" + data.proteome(53_000),
            "-Dtest=KnimeBenchmark",
            "-Dsurefire.failIfNoSpecifiedTests=false");
    Stopwatch.await(
        new ProcessBuilder(build)
            .redirectErrorStream(true)
            .redirectOutput(data.scratch("knime.log").toFile()),
        0);
    Files.readAllLines(data.root().resolve("knime-tests/tests/target/benchmark.txt"))
        .forEach(line -> System.out.println("  " + line));
  }
}

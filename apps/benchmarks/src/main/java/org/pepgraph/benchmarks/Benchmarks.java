package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs the named benchmarks, or all of them. */
public final class Benchmarks {
  private static final List<Benchmark> ALL =
      List.of(
          new DatabaseBenchmark(),
          new ScaleBenchmark(),
          new SparkBenchmark(),
          new ExperimentBenchmark(),
          new ReadingBenchmark(),
          new MappingBenchmark(),
          new QuantifyBenchmark(),
          new DifferentialBenchmark(),
          new FilterBenchmark(),
          new KnimeBenchmark(),
          new VariantsBenchmark());

  private Benchmarks() {}

  public static void main(String[] names) throws IOException {
    List<String> known = ALL.stream().map(Benchmark::name).toList();
    if (!known.containsAll(List.of(names))) {
      System.err.println("Usage: apps/benchmarks/run [" + String.join("] [", known) + "]");
      System.exit(2);
    }
    Data data = new Data(Path.of(System.getProperty("pepgraph.root")));
    Stopwatch stopwatch = new Stopwatch(Integer.getInteger("repeats", 3), data);
    for (Benchmark benchmark : ALL) {
      if (names.length == 0 || List.of(names).contains(benchmark.name())) {
        System.out.println(benchmark.name());
        try {
          benchmark.run(stopwatch, data);
        } catch (Unavailable e) {
          System.out.println("  skipped: " + e.getMessage());
        }
      }
    }
  }
}

package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What Spark costs on one machine, at the start and per protein, beside the command line. */
final class SparkBenchmark implements Benchmark {
  @Override
  public String name() {
    return "spark";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    Path module = data.root().resolve("apps/spark");
    if (!Files.exists(module.resolve("target/spark.classpath"))) {
      throw new Unavailable("apps/spark is not built (./build package -Dspark)");
    }
    Path example = data.root().resolve("examples/synthetic.fasta");
    stopwatch.time("Spark in local mode, the example", submit(module, example, data));
    Path fasta = data.proteome(53_000);
    Stopwatch.Timing spark =
        stopwatch.time("Spark in local mode, 53,000 proteins", submit(module, fasta, data));
    Stopwatch.Timing single =
        stopwatch.time("analyze, 53,000 proteins", data.pepgraph("", "analyze", "--fasta", fasta));
    stopwatch.ratio("Spark / analyze, wall", spark.wall() / single.wall());
    stopwatch.ratio("Spark / analyze, CPU", spark.cpu() / single.cpu());
    for (String name : List.of("statistics.tsv", "classes.tsv")) {
      Path result = data.scratch("spark-out").resolve(name);
      if (Files.mismatch(result, data.scratch("out").resolve(name)) >= 0) {
        throw new IOException(result + " differs from the result of analyze");
      }
    }
    System.out.println("  their statistics and classes are equal");
  }

  private static List<String> submit(Path module, Path fasta, Data data) throws IOException {
    List<String> command = Data.words("env", "SPARK_LOCAL_IP=127.0.0.1", "java", "-Xmx2g");
    command.add("@" + module.resolve("src/main/jvm.options"));
    command.addAll(List.of("-cp", Files.readString(module.resolve("target/spark.classpath"))));
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[*]"));
    command.addAll(List.of("--conf", "spark.ui.enabled=false"));
    command.add(module.resolve("target/pepgraph-spark.jar").toString());
    command.addAll(Data.words("--fasta", fasta, "--out", data.scratch("spark-out")));
    return command;
  }
}

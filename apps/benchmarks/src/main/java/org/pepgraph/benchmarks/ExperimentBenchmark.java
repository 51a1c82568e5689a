package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The quantitative level of the paper's data set D2. */
final class ExperimentBenchmark implements Benchmark {
  /** The R code of Schork et al. on this input, measured once on the same kind of machine. */
  private static final double R_CPU_SECONDS = 358;

  @Override
  public String name() {
    return "experiment";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    Path cases = data.shared("cases/graphs");
    List<String> command =
        data.pepgraph(
            "",
            "analyze",
            "--fasta",
            cases.resolve("d2_yeast.fasta"),
            cases.resolve("d2_ups1.fasta"),
            cases.resolve("d2_contaminants.fasta.gz"),
            "--peptides",
            cases.resolve("d2_peptides.txt"),
            "--mapping",
            "enzyme",
            "--min-length",
            6);
    Stopwatch.Timing timing = stopwatch.time("analyze, D2 with its 36 comparisons", command);
    stopwatch.ratio("R's recorded CPU time / our CPU time", R_CPU_SECONDS / timing.cpu());
  }
}

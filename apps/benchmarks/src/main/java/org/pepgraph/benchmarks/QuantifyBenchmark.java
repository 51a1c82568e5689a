package org.pepgraph.benchmarks;

import java.io.IOException;
import java.util.List;

/** Inference and quantification of the data set D2, from its files to the report. */
final class QuantifyBenchmark implements Benchmark {
  /** VIQoR's functions on this input with the GCI, measured once on the same kind of machine. */
  private static final double VIQOR_CPU_SECONDS = 70;

  @Override
  public String name() {
    return "quantify";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    time(stopwatch, data, "quantify, D2 by FARMS with the GCI");
    time(
        stopwatch,
        data,
        "the mixture, against one reference",
        "--method",
        "mixture",
        "--reference",
        "UPS50000amol");
    time(stopwatch, data, "the mixture, all 36 pairs", "--method", "mixture");
  }

  private static void time(Stopwatch stopwatch, Data data, String label, String... flags)
      throws IOException {
    List<String> command =
        data.pepgraph(
            "",
            "quantify",
            "--fasta",
            data.shared("cases/graphs/d2_yeast.fasta"),
            "--peptides",
            data.shared("cases/quantification/ups1_yeast_D2_peptides.tsv"));
    command.addAll(List.of(flags));
    stopwatch.ratio(
        "VIQoR's recorded CPU time / our CPU time",
        VIQOR_CPU_SECONDS / stopwatch.time(label, command).cpu());
  }
}

package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The whole analysis of a proteome, beside OpenMS merely digesting it with the same settings. */
final class DatabaseBenchmark implements Benchmark {
  @Override
  public String name() {
    return "database";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    Path fasta = data.proteome(53_000);
    double one =
        stopwatch
            .time("analyze, 53,000 proteins", data.pepgraph("", "analyze", "--fasta", fasta))
            .wall();
    stopwatch.time("the same in -Xmx256m", data.pepgraph("-Xmx256m", "analyze", "--fasta", fasta));
    double four =
        stopwatch
            .time(
                "the same with lengths 5,6,7,9",
                data.pepgraph("", "analyze", "--fasta", fasta, "--min-length", "5,6,7,9"))
            .wall();
    stopwatch.ratio("four lengths / one", four / one);
    stopwatch.ratio("analyze / Digestor", one / digestor(stopwatch, data, fasta));
  }

  /** The seconds that OpenMS needs for the digestion that is our default. */
  static double digestor(Stopwatch stopwatch, Data data, Path fasta) throws IOException {
    List<String> digestor =
        data.openMs(
            "Digestor",
            "-in",
            fasta,
            "-out",
            data.scratch("digested.fasta"),
            "-missed_cleavages",
            2,
            "-min_length",
            7,
            "-max_length",
            50,
            "-enzyme",
            "Trypsin",
            "-threads",
            Runtime.getRuntime().availableProcessors());
    return stopwatch.time("OpenMS Digestor, to FASTA", digestor).wall();
  }
}

package org.pepgraph.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Counting on protein graphs against ProtGraph, its memory, and a mass query on p53. */
final class VariantsBenchmark implements Benchmark {
  /** What ProtGraph 0.3.12 took to count these entries. It is on record, and not run here. */
  private static final double PROTGRAPH_CPU_SECONDS = 18;

  @Override
  public String name() {
    return "variants";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    Path once = entries(data, 1);
    Path tenTimes = entries(data, 10);
    double cpu = stopwatch.time("count 168 entries, all features", count(data, "", once)).cpu();
    stopwatch.ratio("ProtGraph's recorded 18 CPU seconds / ours", PROTGRAPH_CPU_SECONDS / cpu);

    // Without a cap, the peak shows when the collector chose to run, not what is needed.
    double one = stopwatch.time("168 entries in -Xmx32m", count(data, "-Xmx32m", once)).megabytes();
    double ten =
        stopwatch.time("1,680 entries in -Xmx32m", count(data, "-Xmx32m", tenTimes)).megabytes();
    stopwatch.ratio("memory for 1,680 / for 168", ten / one);

    Path p53 = data.shared("cases/protein-graphs/entries/p53_human.txt");
    stopwatch.time("count p53, all features", count(data, "", p53));
    stopwatch.time(
        "query p53 at 1,059.5 Da, at most three variants",
        data.pepgraph(
            "",
            "mass-query",
            "--uniprot",
            p53,
            "--features",
            "ALL",
            "--masses",
            1059.5,
            "--max-variants",
            3));
  }

  private static List<String> count(Data data, String options, Path file) throws IOException {
    return data.pepgraph(
        options, "variants", "--uniprot", file, "--features", "ALL", "--counts-only");
  }

  /** The real entries in one file, each copy under accessions of its own. */
  private static Path entries(Data data, int copies) throws IOException {
    Path folder = data.shared("cases/protein-graphs/entries");
    return data.generated(
        "uniprot-" + copies + ".txt",
        file -> {
          try (Stream<Path> listed = Files.list(folder);
              Writer out = Files.newBufferedWriter(file)) {
            for (Path part :
                listed.filter(p -> !p.endsWith("made_up_cases.txt")).sorted().toList()) {
              String text = Files.readString(part) + "\n";
              for (int copy = 0; copy < copies; copy++) {
                out.write(text.replace("\nAC   ", "\nAC   C" + copy));
              }
            }
          }
        });
  }
}

package org.pepgraph.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The transcriptome filter in its three modes, on generated data of two sizes. */
final class FilterBenchmark implements Benchmark {
  /** net4pg on a set of the smaller size, measured once on the same kind of machine. */
  private static final double NET4PG_CPU_SECONDS = 135;

  private static final int PROTEINS = 5000;

  @Override
  public String name() {
    return "filter";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    List<int[]> peptides = peptides(PROTEINS);
    Path matrix =
        data.generated(
            "matrix.tsv", file -> write(file, peptides.stream().map(FilterBenchmark::row)));
    Path rows =
        data.generated(
            "rows.txt",
            file -> write(file, IntStream.range(0, peptides.size()).mapToObj(i -> "" + i)));
    Path columns =
        data.generated(
            "columns.txt",
            file -> write(file, IntStream.range(0, PROTEINS).mapToObj(i -> "P" + i)));
    double dense =
        modes(
            stopwatch,
            data,
            PROTEINS,
            "matrix",
            "--matrix",
            matrix,
            "--peptide-ids",
            rows,
            "--protein-ids",
            columns);
    stopwatch.ratio(
        "three modes from the matrix / net4pg's recorded CPU time", dense / NET4PG_CPU_SECONDS);
    double small = modes(stopwatch, data, PROTEINS, "pairs", "--edges", pairs(data, PROTEINS));
    stopwatch.ratio(
        "three modes from pairs / net4pg's recorded CPU time", small / NET4PG_CPU_SECONDS);
    double large =
        modes(stopwatch, data, 10 * PROTEINS, "pairs", "--edges", pairs(data, 10 * PROTEINS));
    stopwatch.ratio("ten times the pairs", large / small);
  }

  /** Returns the CPU seconds of all three modes. */
  private static double modes(
      Stopwatch stopwatch, Data data, int proteins, String form, Object... input)
      throws IOException {
    Path map =
        data.generated(
            "map-" + proteins,
            file -> write(file, IntStream.range(0, proteins).mapToObj(i -> "P" + i + "\tT" + i)));
    Path expressed =
        data.generated(
            "expressed-" + proteins,
            file -> write(file, new Random(2).ints(proteins, 0, proteins).mapToObj(i -> "T" + i)));
    double seconds = 0;
    for (String mode : List.of("all", "shared-only", "shared-no-remove")) {
      List<String> command =
          data.pepgraph(
              "-Xmx256m",
              "filter",
              "--remove",
              mode,
              "--transcripts",
              expressed,
              "--protein-to-transcript",
              map);
      command.addAll(Data.words(input));
      seconds +=
          stopwatch.time("filter " + mode + ", " + proteins + " proteins, " + form, command).cpu();
    }
    return seconds;
  }

  /** Five peptides per protein, with 1.44 proteins each on average, within families of ten. */
  private static List<int[]> peptides(int proteins) {
    Random random = new Random(1);
    List<int[]> peptides = new ArrayList<>();
    while (peptides.size() < 5 * proteins) {
      int family = random.nextInt(proteins / 10) * 10;
      int count = random.nextDouble() < 0.22 ? random.nextInt(2, 5) : 1;
      peptides.add(random.ints(family, family + 10).distinct().limit(count).toArray());
    }
    return peptides;
  }

  private static Path pairs(Data data, int proteins) throws IOException {
    List<int[]> peptides = peptides(proteins);
    Stream<String> pairs =
        IntStream.range(0, peptides.size())
            .boxed()
            .flatMap(i -> Arrays.stream(peptides.get(i)).mapToObj(p -> i + "\tP" + p));
    return data.generated(
        "pairs-" + proteins,
        file -> write(file, Stream.concat(Stream.of("peptide\tprotein"), pairs)));
  }

  private static String row(int[] proteins) {
    StringBuilder row = new StringBuilder("0\t".repeat(PROTEINS));
    Arrays.stream(proteins).forEach(protein -> row.setCharAt(2 * protein, '1'));
    return row.substring(0, row.length() - 1);
  }

  private static void write(Path file, Stream<String> lines) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (Iterator<String> line = lines.iterator(); line.hasNext(); ) {
        out.write(line.next() + "\n");
      }
    }
  }
}

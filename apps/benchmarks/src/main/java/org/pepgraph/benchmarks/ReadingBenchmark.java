package org.pepgraph.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.testing.ParquetFiles;

/** A synthetic DIA-NN report of two million rows, as text and as Parquet. */
final class ReadingBenchmark implements Benchmark {
  private static final int PRECURSORS = 50_000;
  private static final int RUNS = 40;

  /** A real report has about this many scores that are not read. */
  private static final int SCORES = 45;

  private static final List<String> HEADER =
      Stream.concat(
              Stream.of(
                  "Run",
                  "Protein.Group",
                  "Protein.Ids",
                  "Genes",
                  "Modified.Sequence",
                  "Stripped.Sequence",
                  "Precursor.Id",
                  "Precursor.Charge",
                  "Q.Value",
                  "Global.Q.Value",
                  "Precursor.Quantity",
                  "Precursor.Normalised"),
              IntStream.range(0, SCORES).mapToObj(i -> "Score." + i))
          .toList();

  @Override
  public String name() {
    return "reading";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    Path text = data.generated("report.tsv", ReadingBenchmark::writeText);
    Path parquet =
        data.generated(
            "report.parquet", file -> ParquetFiles.write(file, HEADER, () -> rows().iterator()));
    List<String> fromText = data.pepgraph("-Xmx256m", "read", "--peptides", text);
    double textTime = stopwatch.time("read, 2,000,000 rows of text in -Xmx256m", fromText).wall();
    double parquetTime =
        stopwatch
            .time(
                "read, the same from Parquet",
                data.pepgraph("-Xmx256m", "read", "--peptides", parquet))
            .wall();
    stopwatch.ratio("Parquet / text", parquetTime / textTime);
    String earlier = System.getenv("EARLIER_PEPGRAPH");
    if (earlier == null) {
      throw new Unavailable(
          "EARLIER_PEPGRAPH names no launcher of an earlier version to compare with");
    }
    fromText.replaceAll(
        word -> word.equals(data.root().resolve("pepgraph").toString()) ? earlier : word);
    stopwatch.ratio(
        "text / the earlier version",
        textTime / stopwatch.time("read, the text by the earlier version", fromText).wall());
  }

  private static void writeText(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(String.join("\t", HEADER) + "\n");
      for (Iterator<List<Object>> rows = rows().iterator(); rows.hasNext(); ) {
        out.write(
            rows.next().stream().map(Object::toString).collect(Collectors.joining("\t", "", "\n")));
      }
    }
  }

  private static Stream<List<Object>> rows() {
    return IntStream.range(0, RUNS * PRECURSORS)
        .mapToObj(row -> row(row / PRECURSORS, row % PRECURSORS));
  }

  private static List<Object> row(int run, int precursor) {
    SplittableRandom ofPeptide = new SplittableRandom(precursor);
    StringBuilder residues = new StringBuilder();
    ofPeptide
        .ints(8 + precursor % 12, 0, 18)
        .forEach(i -> residues.append("ACDEFGHILMNPQSTVWY".charAt(i)));
    String sequence = residues + "K";
    String form = sequence.replace("C", "C(UniMod:4)");
    String protein = "SYN" + precursor / 8;
    SplittableRandom random = new SplittableRandom((long) run * PRECURSORS + precursor);
    float quantity = (float) Math.exp(10 + 5 * random.nextDouble());
    List<Object> row =
        new ArrayList<>(
            List.of(
                "run_" + run,
                protein,
                precursor % 5 == 0 ? protein + ";" + protein + "-2" : protein,
                "G" + precursor / 8,
                form,
                sequence,
                form + 2,
                2L,
                (float) (0.0105 * random.nextDouble()),
                0.001f,
                quantity,
                1.1f * quantity));
    random.ints(SCORES, 0, 1_000_000).forEach(score -> row.add(score / 1e6f));
    return row;
  }
}

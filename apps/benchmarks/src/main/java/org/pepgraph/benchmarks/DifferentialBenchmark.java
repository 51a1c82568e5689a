package org.pepgraph.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A differential analysis of 200 samples, from the table to the report, and of ten times as much.
 */
final class DifferentialBenchmark implements Benchmark {
  private static final int SAMPLES = 200;
  private static final int PEPTIDES = 20_000;
  private static final String RESIDUES = "ADEFGHLNQSTVY";

  @Override
  public String name() {
    return "differential";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    List<String> small =
        data.pepgraph("-Xmx700m", "differential", "--peptides", table(data, PEPTIDES));
    double cpu = stopwatch.time("200 samples, 20,000 peptides", small).cpu();
    Path design =
        data.generated(
            "cohort-design.tsv",
            file ->
                Files.write(
                    file,
                    Stream.concat(
                            Stream.of("sample\tcondition\tpair\tbatch"),
                            IntStream.range(0, SAMPLES)
                                .mapToObj(
                                    s -> sample(s) + "\t" + s % 2 + "\t" + s / 2 + "\t" + s / 50))
                        .toList()));
    small.addAll(List.of("--design", design.toString()));
    stopwatch.time("the same as 100 pairs in 4 batches", small);
    List<String> large =
        data.pepgraph("-Xmx7g", "differential", "--peptides", table(data, 10 * PEPTIDES));
    stopwatch.ratio(
        "ten times the peptides / the first, in CPU time",
        stopwatch.time("200 samples, 200,000 peptides", large, 1, 0).cpu() / cpu);
  }

  private static String sample(int number) {
    return (number % 2 == 0 ? "control_" : "treated_") + (number / 2 + 1);
  }

  /** A tenth of the proteins change, and a tenth share peptides with an isoform that has no own. */
  private static Path table(Data data, int peptides) throws IOException {
    return data.generated(
        "cohort-" + peptides + ".tsv",
        file -> {
          Random random = new Random(1);
          try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                IntStream.range(0, SAMPLES)
                    .mapToObj(DifferentialBenchmark::sample)
                    .collect(Collectors.joining("\t", "peptide\tproteins\t", "\n")));
            for (int protein = 0, written = 0; written < peptides; protein++) {
              double[] own = amounts(random);
              double[] isoform = amounts(random);
              int count =
                  Math.min(peptides - written, 1 + (int) Math.exp(1.4 + random.nextGaussian()));
              for (int i = 0; i < count; i++, written++) {
                boolean shared = protein % 10 == 0 && i % 2 == 1;
                out.write(
                    row(
                        random,
                        shared ? "P" + protein + ";P" + protein + "-2" : "P" + protein,
                        s -> own[s] + (shared ? isoform[s] : 0)));
              }
            }
          }
        });
  }

  private static double[] amounts(Random random) {
    double level = 21 + 1.5 * random.nextGaussian();
    double change = random.nextInt(10) == 0 ? random.nextGaussian() : 0;
    return IntStream.range(0, SAMPLES)
        .mapToDouble(s -> Math.pow(2, level + s % 2 * change + 0.3 * random.nextGaussian()))
        .toArray();
  }

  private static String row(Random random, String proteins, IntToDoubleFunction amounts) {
    StringBuilder row = new StringBuilder();
    random.ints(12, 0, RESIDUES.length()).forEach(residue -> row.append(RESIDUES.charAt(residue)));
    row.append("K\t").append(proteins);
    double response = 1.5 * random.nextGaussian();
    for (int s = 0; s < SAMPLES; s++) {
      double value =
          amounts.applyAsDouble(s) * Math.pow(2, response + 0.25 * random.nextGaussian());
      boolean missing = random.nextDouble() < 0.05 + 1 / (1 + Math.pow(value / 250_000, 2));
      row.append('\t').append(missing ? "" : Long.toString(Math.round(value)));
    }
    return row.append('\n').toString();
  }
}

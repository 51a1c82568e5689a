package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Times whole processes with GNU time, and prints the results. */
final class Stopwatch {
  /** Seconds of wall and of CPU time, and the peak resident memory. */
  record Timing(double wall, double cpu, double megabytes) {}

  private final int repeats;
  private final Path log;
  private final Path report;

  Stopwatch(int repeats, Data data) throws IOException {
    this.repeats = repeats;
    this.log = data.scratch("last-run.log");
    this.report = data.scratch("last-run.time");
  }

  /** Prints and returns the run with the median wall time. */
  Timing time(String label, List<String> command) throws IOException {
    return time(label, command, repeats, 0);
  }

  Timing time(String label, List<String> command, int runs, int expectedExit) throws IOException {
    List<String> timed =
        Data.words("/usr/bin/time", "--quiet", "--format=%e %U %S %M", "--output=" + report);
    timed.addAll(command);
    List<Timing> timings = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      await(
          new ProcessBuilder(timed).redirectErrorStream(true).redirectOutput(log.toFile()),
          expectedExit);
      double[] values =
          Arrays.stream(Files.readString(report).strip().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      timings.add(new Timing(values[0], values[1] + values[2], values[3] / 1024));
    }
    timings.sort(Comparator.comparingDouble(Timing::wall));
    Timing median = timings.get(runs / 2);
    System.out.printf(
        Locale.ROOT,
        "  %-58s %7.2f s wall %7.2f s CPU %6.0f MB%n",
        label,
        median.wall,
        median.cpu,
        median.megabytes);
    return median;
  }

  void ratio(String label, double ratio) {
    System.out.printf(Locale.ROOT, "  %-58s %7.3f%n", "ratio: " + label, ratio);
  }

  static void await(ProcessBuilder builder, int expectedExit) throws IOException {
    Process process = builder.start();
    int exit = process.onExit().join().exitValue();
    if (exit != expectedExit) {
      throw new IOException(
          String.join(" ", builder.command())
              + " exited with "
              + exit
              + "; see "
              + builder.redirectOutput().file());
    }
  }
}

package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

/**
 * Times the released workflow known-shapes on the FASTA files of -Dbenchmark and -Dbenchmark.large,
 * each run in a KNIME that has just started. No test run picks it up; apps/benchmarks starts it by
 * name and reads its lines of a label, a tab and a number.
 */
public class KnimeBenchmark {
  private static final List<String> NODES =
      List.of("digest", "build", "split", "classify", "count");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final List<String> lines = new ArrayList<>();
  private Path folder;

  @Test
  public void fiveNodes() throws IOException {
    String fasta = System.getProperty("benchmark");
    for (int round = 0; round < Integer.getInteger("repeats", 3); round++) {
      try (Knime knime = open(fasta, "-Xmx2g")) {
        run("usual", knime);
      }
    }
    try (Knime knime = open(fasta, "-Xmx1g")) {
      run("small heap", knime);
      long start = System.nanoTime();
      knime.call("save");
      lines.add("saving\t" + (System.nanoTime() - start) / 1e9);
      try (Stream<Path> files = Files.walk(folder)) {
        lines.add("saved\t" + files.mapToLong(file -> file.toFile().length()).sum() / 1e6);
      }
      knime.call("set", "digest", "fasta", fasta + " ");
      for (String node : NODES) {
        for (int millis : List.of(50, 200, 400, 800, 1400)) {
          lines.add("cancelling\t" + knime.call("cancelAfter", node, millis));
        }
      }
    }
    try (Knime knime = open(fasta, "-Xmx2g", "-Dpepgraph.compact=false")) {
      run("plain", knime);
    }
    try (Knime knime = open(System.getProperty("benchmark.large"), "-Xmx2g")) {
      run("large", knime);
    }
    Files.write(Installation.TARGET.resolve("benchmark.txt"), lines);
  }

  private Knime open(String fasta, String... options) throws IOException {
    Path scratch = temporary.newFolder().toPath();
    folder = scratch.resolve("known-shapes");
    Trees.copy(Folders.project("test-workflows/known-shapes"), folder, "");
    Knime knime = Knime.start(scratch, Installation.bundles(), List.of(options));
    knime.call("load", folder);
    knime.call("set", "digest", "fasta", fasta);
    knime.call("set", "digest", "missed-cleavages", 2);
    return knime;
  }

  private void run(String label, Knime knime) throws IOException {
    long start = System.nanoTime();
    String succeeded = knime.call("execute");
    lines.add(label + "\t" + (System.nanoTime() - start) / 1e9);
    assertEquals(knime.log(), "true", succeeded);
  }
}

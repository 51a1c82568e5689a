package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.Rule;
import org.junit.Test;

/**
 * Times the five nodes on the FASTA file of -Dbenchmark, beside KNIME's own table handling. No test
 * run picks it up; apps/benchmarks starts it by name.
 */
public class KnimeBenchmark {
  private static final List<String> NODES =
      List.of("digest", "build", "split", "classify", "count");

  @Rule public final Workflow workflow = new Workflow();

  @Test
  public void fiveNodes() throws IOException {
    workflow.build(
        """
        digest: FastaDigester
          fasta = %s
        build: GraphBuilder digest
        split: ComponentSplitter build
        classify: IsomorphismClassifier split
        count: GraphStatistics classify
        """
            .formatted(System.getProperty("benchmark")));
    Knime knime = Knime.shared();
    List<String> lines = new ArrayList<>();
    for (int round = 1; round <= 3; round++) {
      long start = System.nanoTime();
      workflow.run();
      double nodes = (System.nanoTime() - start) / 1e9;
      assertEquals(1, workflow.column("count", 1, "graphs").size());
      double tables = Double.parseDouble(knime.call("rewriteTables"));
      lines.add(
          String.format(
              Locale.ROOT,
              "round %d: five nodes %.1f s, KNIME's tables alone %.1f s, ratio %.2f",
              round,
              nodes,
              tables,
              nodes / tables));
    }
    for (String node : NODES) {
      double slowest = 0;
      for (int millis : List.of(100, 400, 900, 1600, 2500, 4000)) {
        slowest = Math.max(slowest, Double.parseDouble(knime.call("cancelAfter", node, millis)));
      }
      lines.add(String.format(Locale.ROOT, "slowest cancellation of %s: %.2f s", node, slowest));
    }
    Files.write(Installation.TARGET.resolve("benchmark.txt"), lines);
  }
}

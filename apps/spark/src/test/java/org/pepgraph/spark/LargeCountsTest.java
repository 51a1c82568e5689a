package org.pepgraph.spark;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.statistics.Ambiguity;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.core.statistics.Summary;
import org.pepgraph.core.statistics.Totals;
import org.pepgraph.steps.files.TsvWriter;
import org.pepgraph.steps.forms.StatisticsTable;
import org.pepgraph.testing.Tsv;

public class LargeCountsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void peptidesAndEdgesMayOutnumberAnInteger() throws IOException {
    GraphCounts graph =
        GraphCounts.ofPeptideNode(2_000_000_000, 1, 1)
            .plus(GraphCounts.ofProteinNode(1, 1_500_000_000, 1));
    Totals totals =
        new Totals(
            new Dataset.Key("database", 7),
            Summary.ofGraph(graph).plus(Summary.ofGraph(graph)),
            Ambiguity.of(graph).plus(Ambiguity.of(graph)));
    Path file = folder.newFile().toPath();
    try (OutputStream out = Files.newOutputStream(file)) {
      TsvWriter.write(StatisticsTable.of(List.of(totals)), out, new Warnings());
    }
    Map<String, String> row = Tsv.read(file).get(0);
    assertEquals("4000000000", row.get("peptide_sequences"));
    assertEquals("4000000000", row.get("specific_peptides"));
    assertEquals("3000000000", row.get("edges"));
  }
}

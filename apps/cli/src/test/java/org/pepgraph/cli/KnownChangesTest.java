package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** {@code differential} on public mixtures with known amounts, beside the best of five peers. */
public class KnownChangesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static double number(Map<String, String> row, String column) {
    return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
  }

  private void assertAsGoodAsThePeers(String name) throws IOException {
    Path set = Folders.cases("differential/" + name);
    Map<String, Map<String, String>> truth =
        Tsv.read(set.resolve("truth.tsv")).stream()
            .filter(row -> number(row, "unique_peptides") >= 2)
            .collect(Collectors.toMap(row -> row.get("protein"), row -> row));
    Cli run =
        Cli.run(
            folder.newFolder().toPath(),
            "differential",
            "--peptides",
            set.resolve("peptides.tsv.gz"),
            "--design",
            set.resolve("design.tsv"),
            "--max-groups",
            1);
    DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
    int right = 0;
    int wrong = 0;
    for (Map<String, String> row : run.rows("ratios.tsv")) {
      Map<String, String> amounts = truth.get(row.get("protein_group"));
      if (amounts != null) {
        String[] conditions = row.get("comparison").split("_vs_");
        double expected = number(amounts, conditions[0]) - number(amounts, conditions[1]);
        if (!Double.isNaN(number(row, "lower") + number(row, "upper"))) {
          covered.accept(
              number(row, "lower") <= expected && expected <= number(row, "upper") ? 1 : 0);
        }
        if (number(row, "q_value") <= 0.05) {
          right += number(row, "log2_ratio") * expected > 0 ? 1 : 0;
          wrong += number(row, "log2_ratio") * expected > 0 ? 0 : 1;
        }
      }
    }
    Map<String, String> peer =
        Tsv.read(Folders.cases("differential/peers.tsv")).stream()
            .filter(
                row ->
                    row.get("data_set").equals(name)
                        && row.get("method").matches("(?!pepgraph).*\\+norm"))
            .max(Comparator.comparingDouble(row -> number(row, "true_calls")))
            .orElseThrow();
    String figures =
        String.format(
            Locale.ROOT,
            "%s: coverage %.1f%%, %d true and %d false calls",
            name,
            100 * covered.getAverage(),
            right,
            wrong);
    System.out.println(figures);
    assertEquals(figures, 0.95, covered.getAverage(), 0.03);
    assertTrue(
        figures,
        right >= 0.97 * number(peer, "true_calls") && wrong <= number(peer, "false_calls"));
  }

  @Test
  public void ups1InThreeLaboratories() throws IOException {
    assertAsGoodAsThePeers("cptac");
  }

  @Test
  public void threeSpeciesBySwath() throws IOException {
    assertAsGoodAsThePeers("hye_swath");
  }

  @Test
  public void fiveAmountsOfEscherichiaColi() throws IOException {
    assertAsGoodAsThePeers("ionstar");
  }
}

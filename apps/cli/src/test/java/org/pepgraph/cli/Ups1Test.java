package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.testing.Folders;

/**
 * The mixture on label-free data that played no part in its design: UPS1 at nine amounts in
 * constant yeast. It prints the table of the manual.
 */
public class Ups1Test {
  private static final double REFERENCE = 50_000;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Map<String, Map<String, String>> ratios(String method) throws IOException {
    return Cli.run(
            folder.newFolder().toPath(),
            "quantify",
            "--fasta",
            Folders.cases("graphs/d2_yeast.fasta"),
            Folders.cases("graphs/d2_ups1.fasta"),
            "--peptides",
            Folders.cases("quantification/ups1_yeast_D2_peptides.tsv"),
            "--method",
            method,
            "--reference",
            "UPS50000amol",
            "--max-groups",
            1)
        .rows("ratios.tsv")
        .stream()
        .filter(row -> !row.get("log2_ratio").isEmpty())
        .collect(
            Collectors.toMap(row -> row.get("protein_group") + row.get("comparison"), row -> row));
  }

  private static boolean isSpiked(Map<String, String> row) {
    return !row.get("protein_group").contains("_YEAS");
  }

  private static double amount(Map<String, String> row) {
    return Double.parseDouble(row.get("comparison").replaceAll("UPS(\\d+).*", "$1"));
  }

  private static double truth(Map<String, String> row) {
    return isSpiked(row) ? Observed.log2(amount(row) / REFERENCE) : 0;
  }

  private static double error(List<String> keys, Map<String, Map<String, String>> ratios) {
    return Math.sqrt(
        keys.stream()
            .map(ratios::get)
            .mapToDouble(row -> Math.pow(Double.parseDouble(row.get("log2_ratio")) - truth(row), 2))
            .average()
            .orElseThrow());
  }

  private static boolean covers(Map<String, String> row) {
    return (row.get("lower").isEmpty() || Double.parseDouble(row.get("lower")) <= truth(row))
        && (row.get("upper").isEmpty() || Double.parseDouble(row.get("upper")) >= truth(row));
  }

  @Test
  public void isCloserToTheTruthThanItsPeersAndRarelyCallsYeast() throws IOException {
    Map<String, Map<String, String>> mixture = ratios("mixture");
    Map<String, Map<String, String>> farms = ratios("farms");
    Map<String, Map<String, String>> maxLfq = ratios("maxlfq");
    Map<String, List<String>> parts =
        mixture.keySet().stream()
            .filter(key -> farms.containsKey(key) && maxLfq.containsKey(key))
            .collect(
                Collectors.groupingBy(
                    key ->
                        (isSpiked(mixture.get(key)) ? "UPS1" : "yeast")
                            + (amount(mixture.get(key)) < 2500 ? ", low" : ", high"),
                    TreeMap::new,
                    Collectors.toList()));
    assertEquals(4, parts.size());
    System.out.println("proteins | ratios | RMSE | farms | maxlfq | covered | called");
    parts.forEach(
        (name, keys) -> {
          double called =
              keys.stream().filter(key -> !mixture.get(key).get("call").equals("undecided")).count()
                  / (double) keys.size();
          System.out.printf(
              Locale.ROOT,
              "%s | %d | %.2f | %.2f | %.2f | %.0f%% | %.1f%%%n",
              name,
              keys.size(),
              error(keys, mixture),
              error(keys, farms),
              error(keys, maxLfq),
              100.0 * keys.stream().filter(key -> covers(mixture.get(key))).count() / keys.size(),
              100 * called);
          if (name.endsWith("high")) {
            // On UPS1 the mixture and FARMS are equally close.
            assertTrue(
                name, error(keys, mixture) < error(keys, name.startsWith("UPS1") ? maxLfq : farms));
            assertTrue(name, name.startsWith("UPS1") ? called > 0.5 : called < 0.01);
          }
        });
  }
}

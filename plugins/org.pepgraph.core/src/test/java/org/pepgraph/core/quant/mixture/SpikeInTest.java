package org.pepgraph.core.quant.mixture;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.ModificationTags;
import org.pepgraph.core.quant.Normalization;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.Preprocessing;
import org.pepgraph.core.quant.Vectors;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** Accuracy on the ceruloplasmins that Breitwieser et al. (2011) spiked into plasma. */
public class SpikeInTest {
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});
  private static final List<String> SPIKED = List.of("P00450", "P13635", "Q61147");
  private static final List<String> SETS = List.of("ibspiked_set1", "ibspiked_set2");
  private static final Contrast LAST_VS_FIRST =
      new Contrast("X117_vs_X114", new int[] {0}, new int[] {3});

  private static List<PeptideValues> peptides(String set) throws IOException {
    List<PeptideValues> rows = new ArrayList<>();
    List<String> lines = Files.readAllLines(Folders.cases("quantification/" + set + "_psms.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.replace(",NA", ",NaN").split(",");
      double[] values =
          Arrays.stream(cells)
              .skip(1)
              .mapToDouble(Double::parseDouble)
              .map(v -> v > 0 ? v : Double.NaN)
              .toArray();
      rows.add(new PeptideValues(cells[0], List.of(), values));
    }
    Map<String, SortedSet<String>> proteins = new HashMap<>();
    for (Map<String, String> row :
        Tsv.read(Folders.cases("quantification/expected/" + set + "_mapping.tsv"))) {
      proteins.computeIfAbsent(row.get("peptide"), k -> new TreeSet<>()).add(row.get("protein"));
    }
    return new Preprocessing(2, List.of(), ModificationTags.Side.AUTO, true, Normalization.MEDIAN)
        .apply(rows, 4, QUIET).normalized().stream()
            .filter(p -> proteins.containsKey(PeptideValues.folded(p.peptide())))
            .map(
                p ->
                    new PeptideValues(
                        p.peptide(),
                        List.copyOf(proteins.get(PeptideValues.folded(p.peptide()))),
                        p.values()))
            .toList();
  }

  private static List<ProteinEstimate> quantify(List<PeptideValues> peptides) {
    return Mixture.quantify(
        peptides, new Mixture.Options(List.of(), List.of(LAST_VS_FIRST), 0.95, 60), QUIET);
  }

  private static double error(String set, List<ProteinEstimate> all, String accession) {
    double[] rat = set.endsWith("1") ? new double[] {1, 2, 5, 10} : new double[] {1, 10, 50, 100};
    double[] truth = new double[4];
    Arrays.setAll(
        truth,
        s ->
            accession.equals("P00450")
                ? 0
                : Observed.log2(rat[accession.equals("P13635") ? s : 3 - s]));
    ProteinEstimate protein =
        all.stream().filter(p -> p.accessions().contains(accession)).findFirst().orElseThrow();
    double error = Math.sqrt(Observed.squares(Vectors.plus(protein.profile(), -1, truth)) / 4);
    ProteinEstimate.Ratio ratio = protein.ratios().get(0);
    System.out.printf(
        Locale.ROOT,
        "%s %s, %d unique: RMSE %.3f; ratio %.2f (true %.2f) in [%.2f, %.2f], %s; bounds [%.2f, %.2f]%n",
        set,
        accession,
        protein.uniquePeptides(),
        error,
        ratio.log2Ratio(),
        truth[3] - truth[0],
        ratio.interval().lower(),
        ratio.interval().upper(),
        ratio.call(0.5),
        ratio.bounds().limits().lower(),
        ratio.bounds().limits().upper());
    return error;
  }

  @Test
  public void withAllPeptidesEachCeruloplasminBeatsStrictFarms() throws IOException {
    int checked = 0;
    for (String set : SETS) {
      List<ProteinEstimate> all = quantify(peptides(set));
      for (Map<String, String> row : Tsv.read(Folders.cases("quantification/expected/rmse.tsv"))) {
        if (row.get("data").equals(set)) {
          assertTrue(
              row.toString(),
              error(set, all, row.get("subset")) < Double.parseDouble(row.get("farms_strict")));
          checked++;
        }
      }
    }
    assertEquals(6, checked);
  }

  @Test
  public void withoutTheirUniquePeptidesTheMeanErrorStaysLow() throws IOException {
    double sum = 0;
    for (String set : SETS) {
      List<PeptideValues> peptides = peptides(set);
      for (String accession : SPIKED) {
        sum +=
            error(
                set,
                quantify(
                    peptides.stream()
                        .filter(p -> !p.proteins().equals(List.of(accession)))
                        .toList()),
                accession);
      }
    }
    System.out.printf(Locale.ROOT, "Mean RMSE without unique peptides: %.3f%n", sum / 6);
    assertTrue("mean RMSE " + sum / 6, sum / 6 <= 0.65);
  }

  @Test
  public void unchangedProteinsWithoutUniquePeptidesAreEstimatedBetterThanByFarms()
      throws IOException {
    double[] farms = {0.18, 0.13};
    for (int set = 0; set < 2; set++) {
      List<ProteinEstimate> all = quantify(peptides(SETS.get(set)));
      Map<Integer, Long> sizes =
          all.stream()
              .collect(Collectors.groupingBy(ProteinEstimate::component, Collectors.counting()));
      List<ProteinEstimate> background =
          all.stream().filter(p -> Collections.disjoint(p.accessions(), SPIKED)).toList();
      double[] ratios =
          background.stream()
              .filter(p -> p.uniquePeptides() == 0 && sizes.get(p.component()) <= 5)
              .mapToDouble(p -> p.ratios().get(0).log2Ratio())
              .toArray();
      double error = Math.sqrt(Observed.mean(Arrays.stream(ratios).map(r -> r * r).toArray()));
      List<ProteinEstimate.Ratio> bounded =
          background.stream()
              .map(p -> p.ratios().get(0))
              .filter(r -> !r.interval().equals(Interval.OPEN))
              .toList();
      long calls =
          bounded.stream().filter(r -> r.call(0.5) != ProteinEstimate.Call.UNDECIDED).count();
      System.out.printf(
          Locale.ROOT,
          "%s background: %d without unique peptides, RMSE %.3f; of %d bounded intervals %d hold 0; %d calls%n",
          SETS.get(set),
          ratios.length,
          error,
          bounded.size(),
          bounded.stream().filter(r -> r.interval().contains(0)).count(),
          calls);
      assertTrue("RMSE " + error, error < farms[set]);
      assertTrue(calls + " calls", calls <= 0.01 * background.size());
    }
  }
}

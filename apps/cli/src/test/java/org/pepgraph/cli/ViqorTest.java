package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.CorrelationIndex;
import org.pepgraph.core.quant.Farms;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.Summarization;
import org.pepgraph.core.quant.SummaryMethod;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** The quantify command against the tables that VIQoR's and iq's own functions made. */
public class ViqorTest {
  private static final String D2 = "ups1_yeast_D2";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Path data(String name) {
    return Folders.cases("quantification/" + name);
  }

  private static List<Map<String, String>> expected(String name) throws IOException {
    return Tsv.read(data("expected/" + name + ".tsv"));
  }

  private Cli quantify(Path fasta, Path peptides, String... flags) throws IOException {
    Stream<Object> fixed =
        Stream.of(
            "quantify",
            "--fasta",
            fasta,
            "--peptides",
            peptides,
            "--short-accessions",
            "--max-groups",
            1);
    return Cli.run(
        folder.newFolder().toPath(), Stream.concat(fixed, Arrays.stream(flags)).toArray());
  }

  private Cli spiked(int set, String... flags) throws IOException {
    return quantify(
        data("ibspiked_set" + set + ".fasta"), data("ibspiked_set" + set + "_psms.csv"), flags);
  }

  private static double number(String cell) {
    return cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell);
  }

  private static Set<String> members(String group) {
    return new TreeSet<>(List.of(group.split("[;|]")));
  }

  private static Map<Set<String>, Set<String>> groups(
      List<Map<String, String>> rows, String column) {
    return rows.stream()
        .collect(
            Collectors.toMap(
                row -> members(row.get(column)),
                row -> members(row.get("peptides").replace('I', 'L'))));
  }

  /** The expected groups whose profile we do not have within the tolerance. */
  private static Set<String> differing(Cli run, String table, double tolerance) throws IOException {
    Map<Set<String>, Map<String, String>> ours =
        run.rows("proteins.tsv").stream()
            .collect(Collectors.toMap(row -> members(row.get("protein_group")), row -> row));
    Set<String> differing = new TreeSet<>();
    for (Map<String, String> row : expected(table)) {
      String name = row.remove("Protein");
      Map<String, String> own = ours.get(members(name));
      if (own == null
          || row.keySet().stream()
              .anyMatch(s -> !isNear(number(row.get(s)), number(own.get(s)), tolerance))) {
        differing.add(name);
      }
    }
    return differing;
  }

  private static boolean isNear(double a, double b, double tolerance) {
    return Double.isNaN(a) ? Double.isNaN(b) : Math.abs(a - b) <= tolerance;
  }

  @Test
  public void setOneHasThePapersGroups() throws IOException {
    Map<String, Integer> counts = Map.of("strict", 161, "soft", 161, "none", 240);
    for (String parsimony : counts.keySet()) {
      Cli run = spiked(1, "--inference", parsimony);
      String name = parsimony.replace("none", "no");
      assertEquals(counts.get(parsimony).intValue(), run.rows("groups.tsv").size());
      assertEquals(
          groups(expected("ibspiked_set1_groups_" + name), "group"),
          groups(run.rows("groups.tsv"), "protein_group"));
      // The peers themselves differ by about 0.01 in weight where peptides outnumber samples.
      assertEquals(Set.of(), differing(run, "ibspiked_set1_proteins_" + name + "_w0.5", 0.02));
    }
  }

  @Test
  public void mouseCeruloplasminChangesAsInThePaper() throws IOException {
    Cli run = spiked(1, "--exact-cover");
    Predicate<Map<String, String>> mouse = row -> row.get("protein_group").equals("Q61147");
    Map<String, String> ratio =
        run.rows("ratios.tsv").stream()
            .filter(mouse.and(row -> row.get("comparison").equals("X117_vs_X114")))
            .findFirst()
            .orElseThrow();
    assertEquals(-2.72, number(ratio.get("log2_ratio")), 0.02);
    Map<String, String> group =
        run.rows("groups.tsv").stream().filter(mouse).findFirst().orElseThrow();
    assertEquals(
        List.of("13", "2"), List.of(group.get("peptides_kept"), group.get("peptides_eliminated")));
    assertEquals(Set.of("true"), Set.copyOf(run.column("groups.tsv", "minimum_proved")));
  }

  @Test
  public void theNormalisedPeptidesMatch() throws IOException {
    for (String method : List.of("median", "mean")) {
      Map<String, Map<String, String>> theirs =
          expected("ibspiked_set1_normalized_" + method.replace("mean", "average")).stream()
              .collect(Collectors.toMap(row -> row.get("peptide"), row -> row));
      List<Map<String, String>> ours = spiked(1, "--normalization", method).rows("peptides.tsv");
      assertEquals(1606, ours.size());
      for (Map<String, String> row : ours) {
        for (String sample : List.of("X114", "X115", "X116", "X117")) {
          assertEquals(
              number(theirs.get(row.get("peptide").replace('I', 'L')).get(sample)),
              number(row.get(sample)),
              1e-9);
        }
      }
    }
  }

  @Test
  public void onSetTwoTheTieBreakChangesFourGroupsAndNothingElse() throws IOException {
    Map<Set<String>, Set<String>> changed =
        groups(expected("ibspiked_set2_groups_strict"), "group");
    changed.entrySet().removeAll(groups(spiked(2).rows("groups.tsv"), "protein_group").entrySet());
    assertEquals(changed.keySet().toString(), 4, changed.size());
    for (String method : List.of("top3", "median", "maxlfq")) {
      assertEquals(
          Set.of(),
          differing(
              spiked(1, "--method", method), "ibspiked_set1_proteins_strict_" + method, 1e-6));
      for (String group :
          differing(
              spiked(2, "--method", method), "ibspiked_set2_proteins_strict_" + method, 1e-6)) {
        assertTrue(group, changed.containsKey(members(group)));
      }
    }
  }

  @Test
  public void oxidisedPeptidesAreSetAsideWithTheirSitesOnMethionine() throws IOException {
    List<Map<String, String>> rows =
        quantify(
                data("ibspiked_set1.fasta"),
                data("ibspiked_set1_psms_oxidation.csv"),
                "--set-aside",
                "ox")
            .rows("modified_peptides.tsv");
    assertTrue(rows.size() > 50);
    for (Map<String, String> row : rows) {
      for (String site : row.get("sites").split(";")) {
        assertEquals(
            row.toString(),
            'M',
            row.get("peptide").charAt(Integer.parseInt(site.replace(":ox", "")) - 1));
      }
    }
  }

  /**
   * Our tie-break moves shared peptides in five groups. To show that this is the whole difference,
   * the index is also computed with those peptides given to the proteins that VIQoR prefers.
   */
  @Test
  public void theCorrelationIndexMatchesOnceTheTiesAreBrokenAsViqorDoes() throws IOException {
    Cli run = quantify(Folders.cases("graphs/d2_yeast.fasta"), data(D2 + "_peptides.tsv"));
    assertEquals(1045, run.rows("groups.tsv").size());
    Set<String> tied = differing(run, D2 + "_proteins_strict_w0.5", 1e-3);
    assertEquals(Set.of("P05759", "P0CH08|P0CH09", "P26784", "P26785", "P32867"), tied);
    List<Map<String, String>> theirs = expected(D2 + "_gci");
    List<Map<String, String>> ours = run.rows("gci.tsv");
    List<CorrelationIndex> retied = indexWithViqorsTies(run);
    for (int step = 0; step <= 10; step++) {
      double within = number(theirs.get(step).get("within"));
      assertEquals(within, number(ours.get(step).get("within")), 0.002);
      assertEquals(within, retied.get(step).within(), 1e-5);
      assertEquals(number(theirs.get(step).get("between")), retied.get(step).between(), 1e-5);
      assertEquals("" + (step == 10), ours.get(step).get("recommended"));
    }
  }

  /**
   * A naive strict parsimony in which ties go to the protein that the sorted peptides meet first.
   */
  private static List<CorrelationIndex> indexWithViqorsTies(Cli run) throws IOException {
    List<String> samples = run.column("conditions.tsv", "sample");
    Map<String, Set<PeptideValues>> left = new LinkedHashMap<>();
    run.rows("peptides.tsv").stream()
        .map(
            row ->
                new PeptideValues(
                    row.get("peptide"),
                    List.of(row.get("proteins").split(";")),
                    samples.stream().mapToDouble(s -> number(row.get(s))).toArray()))
        .sorted(PeptideValues.ORDER)
        .forEach(
            p -> p.proteins().forEach(a -> left.computeIfAbsent(a, k -> new HashSet<>()).add(p)));
    SortedMap<String, List<PeptideValues>> groups = new TreeMap<>();
    while (!left.isEmpty()) {
      String leader =
          Collections.max(left.keySet(), Comparator.comparingInt(a -> left.get(a).size()));
      groups.put(leader, List.copyOf(left.get(leader)));
      groups.get(leader).forEach(p -> p.proteins().forEach(a -> left.get(a).remove(p)));
      left.values().removeIf(Set::isEmpty);
    }
    Monitor quiet = Monitor.warningsTo(warning -> {});
    List<String> conditions = run.column("conditions.tsv", "condition");
    return new Summarization(
            groups,
            new Summarization.Options(SummaryMethod.FARMS, Farms.Prior.USUAL, new int[0], 2),
            quiet)
        .correlationIndex(conditions.stream().mapToInt(conditions::indexOf).toArray(), quiet);
  }
}

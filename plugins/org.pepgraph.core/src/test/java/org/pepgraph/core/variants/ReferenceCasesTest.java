package org.pepgraph.core.variants;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;
import org.pepgraph.core.input.Source;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** Holds the graphs of real entries against the results of ProtGraph. */
public class ReferenceCasesTest {
  private static final Bounds USUAL = new Bounds(6, 50, 2, Bounds.NO_LIMIT);
  private static final double WATER = 18.0105647;
  private static final Map<String, UniProtEntry> ENTRIES = new HashMap<>();

  @BeforeClass
  public static void readEntries() throws IOException {
    try (Stream<Path> files = Files.list(Folders.cases("protein-graphs/entries"))) {
      for (Path file : files.toList()) {
        Entries.read(Source.of(file), Entries.ALL, Entries.QUIET)
            .forEach(entry -> ENTRIES.put(entry.accession(), entry));
      }
    }
  }

  private static List<Map<String, String>> expected(String table, int rows) throws IOException {
    List<Map<String, String>> all = Tsv.read(Folders.cases("protein-graphs/expected/" + table));
    assertEquals(rows, all.size());
    return all;
  }

  private static ProteinGraph graph(Map<String, String> row) {
    String features = row.getOrDefault("features", "ALL");
    String types =
        switch (features) {
          case "ALL" -> Entries.ALL.toString();
          case "ISO_VAR" -> "VAR_SEQ VARIANT";
          case "SEED4" -> "INIT_MET SIGNAL VARIANT VAR_SEQ";
          case "SEED6" -> "INIT_MET SIGNAL VARIANT VAR_SEQ MUTAGEN CONFLICT";
          default -> features;
        };
    UniProtEntry entry =
        ENTRIES.get(row.get("accession")).with(type -> types.contains(type.name()));
    return ProteinGraph.of(entry, Entries.TRYPSIN);
  }

  private static PathCounter counter(Map<String, String> row) {
    return new PathCounter(graph(row), Entries.QUIET);
  }

  private static String name(Map<String, String> row) {
    return row.get("accession") + " " + row.get("features");
  }

  private static String joined(List<BigInteger> counts) {
    return counts.stream().map(BigInteger::toString).collect(Collectors.joining(","));
  }

  private static String hash(List<String> peptides) throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    new TreeSet<>(peptides)
        .forEach(p -> digest.update((p + "\n").getBytes(StandardCharsets.UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }

  @Test
  public void entriesHaveTheirNamesLengthsAndIsoforms() throws IOException {
    for (Map<String, String> row : expected("entries.tsv", 168)) {
      UniProtEntry entry = ENTRIES.get(row.get("accession"));
      assertEquals(
          List.of(row.get("name"), row.get("length"), row.get("isoforms_built")),
          List.of(entry.name(), "" + entry.sequence().length(), "" + entry.isoforms().size()));
    }
  }

  @Test
  public void pathCountsAreThoseOfTheReference() throws IOException {
    for (Map<String, String> row : expected("path_counts.tsv", 2352)) {
      PathCounter counter = counter(row);
      assertEquals(name(row), row.get("paths"), counter.total().toString());
      assertEquals(
          name(row),
          IntStream.range(0, 10).mapToObj(m -> row.get("mc" + m)).collect(Collectors.joining(",")),
          joined(counter.by(PathCounter.Measure.MISSED_CLEAVAGES, 9)));
    }
  }

  @Test
  public void countsByEveryNumberOfMissedCleavagesAreThoseOfTheReference() throws IOException {
    for (Map<String, String> row : expected("paths_by_all_missed_cleavages.tsv", 78)) {
      String counts = row.get("paths_mc0_upwards");
      int beyond = counts.split(",", -1).length;
      assertEquals(
          name(row),
          counts + ",0",
          joined(counter(row).by(PathCounter.Measure.MISSED_CLEAVAGES, beyond)));
    }
  }

  @Test
  public void countsByLengthAreThoseOfTheReference() throws IOException {
    for (Map<String, String> row : expected("paths_by_length.tsv", 504)) {
      assertEquals(
          name(row),
          "0," + row.get("paths_of_length_1_to_50"),
          joined(counter(row).by(PathCounter.Measure.LENGTH, 50)));
    }
  }

  @Test
  public void peptideSetsAreThoseOfTheReference() throws Exception {
    for (Map<String, String> row : expected("peptide_sets.tsv", 2352)) {
      ProteinGraph graph = graph(row);
      String paths = row.get("paths_mc2_len6_50");
      assertEquals(name(row), paths, "" + new PathCounter(graph, Entries.QUIET).within(USUAL));
      if (!row.get("sha256").equals("NA")) {
        List<String> peptides = new ArrayList<>();
        PathWalker.walk(graph, USUAL, Entries.QUIET, path -> peptides.add(path.sequence()));
        assertEquals(name(row), paths, "" + peptides.size());
        assertEquals(name(row), row.get("sha256"), hash(peptides));
      }
    }
  }

  @Test
  public void madeUpCasesGiveTheirPeptides() throws IOException {
    for (Map<String, String> row : expected("made_up_cases.tsv", 31)) {
      assertEquals(
          row.get("case"), row.get("peptides_with_missed_cleavages"), Entries.listing(graph(row)));
      assertEquals(row.get("case"), row.get("paths"), counter(row).total().toString());
    }
  }

  private static List<VariantPeptide> query(
      ProteinGraph graph, double mass, double tolerance, int variants) {
    List<MassWindows.Query> queries = List.of(new MassWindows.Query(mass, tolerance));
    List<VariantPeptide> found = new ArrayList<>();
    new MassSearch(graph, new MassWindows(queries, new Masses(List.of()), List.of(), 0))
        .find(
            new Bounds(1, Bounds.NO_LIMIT, Bounds.NO_LIMIT, variants),
            Entries.QUIET,
            match -> found.add(match.peptide()));
    return found;
  }

  @Test
  public void massQueriesFindThePeptidesOfTheReference() throws Exception {
    for (Map<String, String> row : expected("mass_queries.tsv", 15)) {
      double low = Double.parseDouble(row.get("residue_sum_low"));
      double high = Double.parseDouble(row.get("residue_sum_high"));
      List<String> peptides =
          query(graph(row), (low + high) / 2 + WATER, (high - low) / 2, Bounds.NO_LIMIT).stream()
              .map(VariantPeptide::sequence)
              .toList();
      assertEquals(name(row) + low, row.get("paths"), "" + peptides.size());
      assertEquals(name(row) + low, row.get("sha256"), hash(peptides));
    }
  }

  @Test
  public void p53WithAllFeaturesCanBeQueriedWithThreeVariants() {
    ProteinGraph graph = graph(Map.of("accession", "P04637"));
    List<VariantPeptide> found = query(graph, 1059.5, 0.01, 3);
    assertEquals(3, found.stream().mapToInt(VariantPeptide::variants).max().orElseThrow());
    assertEquals(
        Set.copyOf(query(graph, 1059.5, 0.01, 2)),
        found.stream().filter(peptide -> peptide.variants() < 3).collect(Collectors.toSet()));
  }
}

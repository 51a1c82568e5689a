package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** Holds the matrix reader, the filter and the counts by accession against net4pg's own results. */
public class Net4pgTest {
  private static final Map<String, String> MODES =
      Map.of("all", "all", "sharedOnly", "shared-only", "sharedNoRemove", "shared-no-remove");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void reproducesThePackagesExample() throws IOException {
    check("example", "incM_example", "_incM_example");
  }

  @Test
  public void reproducesTheMixedExample() throws IOException {
    check("example_mixed", "incM", "");
  }

  @Test
  public void reproducesTheSyntheticSet() throws IOException {
    check("synthetic_400", "incM", "");
  }

  private void check(String name, String matrix, String suffix) throws IOException {
    Path data = Folders.cases("ambiguity/" + name);
    List<Object> input =
        List.of(
            "--matrix",
            data.resolve(matrix),
            "--peptide-ids",
            data.resolve("peptideIDs" + suffix),
            "--protein-ids",
            data.resolve("proteinIDs" + suffix),
            "--write-graph",
            "--write-adjacency");
    new Result(run(List.of("analyze"), input), "edges", data.resolve("expected"), "unfiltered")
        .check();
    for (Map.Entry<String, String> mode : MODES.entrySet()) {
      List<Object> filter =
          List.of(
              "filter",
              "--transcripts",
              data.resolve("expressed_transcripts.txt"),
              "--protein-to-transcript",
              data.resolve("protein_to_transcript"),
              "--contaminant-tag",
              "Contam",
              "--remove",
              mode.getValue());
      Cli run = run(filter, input);
      new Result(run, "before", data.resolve("expected"), "unfiltered").check();
      Result after = new Result(run, "after", data.resolve("expected"), mode.getKey());
      after.check();
      assertEquals(
          after.expected("peptides", "peptide"), Set.copyOf(run.column("edges.tsv", "peptide")));
    }
  }

  private Cli run(List<Object> command, List<Object> input) throws IOException {
    return Cli.run(
        folder.newFolder().toPath(), Stream.concat(command.stream(), input.stream()).toArray());
  }

  private record Result(Cli run, String dataset, Path expected, String mode) {
    void check() throws IOException {
      checkSummary();
      assertEquals(
          ofMode("cc_size_distribution.tsv")
              .map(row -> row.get("N_proteins") + " " + row.get("N_CCs"))
              .toList(),
          ours("distributions.tsv")
              .filter(row -> row.get("node_type").equals("protein_accessions"))
              .map(row -> row.get("nodes") + " " + row.get("graphs"))
              .toList());
      assertEquals(
          expected("proteins", "protein"), names(ours("protein_nodes.tsv"), "protein_node"));
      assertEquals(
          expected("single_cc_proteins", "protein"),
          names(
              ours("protein_nodes.tsv").filter(row -> row.get("ambiguous").equals("false")),
              "protein_node"));
      assertEquals(
          expected("reduced_proteins", "protein"),
          names(ours("ambiguous_graph.tsv"), "protein_nodes"));
      assertEquals(pairs(table("adjacency")), pairs(ours("adjacency.tsv")));
      assertEquals(
          table("components")
              .map(row -> composition(List.of(row), "proteins"))
              .collect(Collectors.toSet()),
          ours("ambiguous_graph.tsv")
              .collect(Collectors.groupingBy(row -> row.get("component")))
              .values()
              .stream()
              .map(rows -> composition(rows, "protein_nodes"))
              .collect(Collectors.toSet()));
    }

    private void checkSummary() throws IOException {
      Map<String, String> theirs = ofMode("summary.tsv").findFirst().orElseThrow();
      Map<String, String> row = ours("statistics.tsv").findFirst().orElseThrow();
      Map.of(
              "peptides",
              "peptide_sequences",
              "mappings",
              "peptide_protein_pairs",
              "shared",
              "nonspecific_peptides",
              "specific",
              "specific_peptides",
              "perc_specific",
              "specific_percent",
              "reduced_proteins",
              "ambiguous_proteins",
              "reduced_peptides_as_documented",
              "ambiguous_peptides",
              "single_cc",
              "single_protein_components",
              "multi_cc",
              "multi_protein_components",
              "largest_cc",
              "largest_component_proteins")
          .forEach(
              (a, b) ->
                  assertEquals(mode + " " + a, theirs.get(a).replaceAll("%|NA", ""), row.get(b)));
      assertEquals(
          theirs.get("reduced_peptides_as_documented"),
          "" + names(ours("ambiguous_graph.tsv"), "peptides").size());
    }

    private Stream<Map<String, String>> ours(String file) throws IOException {
      return run.rows(file).stream().filter(row -> row.get("dataset").equals(dataset));
    }

    private Stream<Map<String, String>> ofMode(String file) throws IOException {
      return Tsv.read(expected.resolve(file)).stream().filter(row -> row.get("mode").equals(mode));
    }

    /** Where nothing is left, net4pg has no table. */
    private Stream<Map<String, String>> table(String name) throws IOException {
      Path file = expected.resolve(mode + "." + name + ".tsv");
      return Files.exists(file) ? Tsv.read(file).stream() : Stream.empty();
    }

    Set<String> expected(String name, String column) throws IOException {
      return names(table(name), column);
    }

    private static Set<String> names(Stream<Map<String, String>> rows, String column) {
      return rows.flatMap(row -> Arrays.stream(row.get(column).split("[;,]")))
          .collect(Collectors.toSet());
    }

    private static List<Set<String>> composition(List<Map<String, String>> rows, String proteins) {
      return List.of(names(rows.stream(), proteins), names(rows.stream(), "peptides"));
    }

    private static Map<Set<String>, String> pairs(Stream<Map<String, String>> rows) {
      return rows.collect(
          Collectors.toMap(
              r -> Set.of(r.get("protein_a"), r.get("protein_b")), r -> r.get("shared_peptides")));
    }
  }
}

package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeNoException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** Holds {@code analyze} against independent programs, on public data. */
public class PaperTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Cli analyze(List<Path> fasta, Object... flags) throws IOException {
    Stream<Object> files = fasta.stream().flatMap(file -> Stream.of("--fasta", file));
    return Cli.run(
        folder.newFolder().toPath(),
        Stream.of(Stream.of("analyze"), files, Arrays.stream(flags)).flatMap(s -> s).toArray());
  }

  private static List<Path> d2() {
    return Stream.of("d2_yeast.fasta", "d2_ups1.fasta", "d2_contaminants.fasta.gz")
        .map(f -> Folders.cases("graphs/" + f))
        .toList();
  }

  private static void assertReproduces(String expectedFile, Cli run) throws IOException {
    Function<Map<String, String>, String> key =
        row -> row.get("dataset") + " " + row.get("min_length");
    Map<String, Map<String, String>> actual =
        run.rows("statistics.tsv").stream().collect(Collectors.toMap(key, row -> row));
    Map<String, List<Map<String, String>>> classes =
        run.rows("classes.tsv").stream().collect(Collectors.groupingBy(key));
    for (Map<String, String> expected :
        Tsv.read(Folders.cases("graphs/expected/" + expectedFile))) {
      Map<String, String> row = actual.get(key.apply(expected));
      row.put(
          "top10_class_sizes",
          classes.get(key.apply(expected)).stream()
              .limit(10)
              .map(c -> c.get("graphs"))
              .collect(Collectors.joining(",")));
      row.keySet().retainAll(expected.keySet());
      assertEquals(expected, row);
    }
  }

  @Test
  public void reproducesTableS3AndThePapersChoiceOfLength() throws IOException {
    Cli run = analyze(d2(), "--min-length", "5,6,7,9");
    assertReproduces("d2.tsv", run);
    assertEquals(
        List.of("false", "true", "false", "false"), run.column("statistics.tsv", "recommended"));
  }

  @Test
  public void reproducesD2WithAndWithoutTheInitiator() throws IOException {
    assertReproduces(
        "d2_methionine_both.tsv",
        analyze(d2(), "--min-length", "5,6,7,9", "--initiator-methionine", "both"));
  }

  @Test
  public void reproducesThreeMoreDatabases() throws IOException {
    for (String file :
        List.of(
            "ecoli_k12.fasta.gz", "human_refseq_part.faa.gz", "human_uniprot_isoforms.fasta.gz")) {
      Cli run = analyze(List.of(Folders.cases("graphs/" + file)), "--min-length", "5,6,7,9");
      assertReproduces(file.replaceFirst("\\..*", ".tsv"), run);
    }
  }

  @Test
  public void reproducesAProteomeOfMouseSize() throws IOException, InterruptedException {
    Path generator = Folders.cases("../tools/make_proteome.py");
    Path fasta = folder.newFile().toPath();
    ProcessBuilder python =
        new ProcessBuilder("python3", generator.toString(), "53000").redirectOutput(fasta.toFile());
    try {
      assertEquals(0, python.start().waitFor());
    } catch (IOException e) {
      assumeNoException("The generator needs python3", e);
    }
    assertReproduces("synthetic_53000.tsv", analyze(List.of(fasta), "--min-length", "5,6,7,9"));
  }

  @Test
  public void reproducesTheQuantitativeLevelOfD2() throws IOException {
    Cli run =
        analyze(
            d2(),
            "--peptides",
            Folders.cases("graphs/d2_peptides.txt"),
            "--mapping",
            "enzyme",
            "--min-length",
            "6");
    assertReproduces("d2_peptides.tsv", run);
    assertEquals(17, run.rows("unmatched.tsv").size());
  }

  @Test
  public void findsExactlyTheClassesThatNautyLists() throws IOException {
    for (Map.Entry<String, Integer> file : Map.of("small", 1882, "regular", 144).entrySet()) {
      Cli run =
          analyze(List.of(), "--edges", Folders.cases("isomorphism/" + file.getKey() + ".tsv.gz"));
      assertEquals(Collections.nCopies(file.getValue(), "3"), run.column("classes.tsv", "graphs"));
      long trueClassAndOurs =
          run.rows("components.tsv").stream()
              .map(row -> row.get("first_accession").replaceFirst("\\..*", " ") + row.get("class"))
              .distinct()
              .count();
      assertEquals(file.getValue().longValue(), trueClassAndOurs);
    }
  }
}

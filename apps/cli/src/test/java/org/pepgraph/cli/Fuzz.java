package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.ParquetFiles;
import org.pepgraph.testing.Workbooks;

/**
 * Damages our own sample files at random and runs a command on each. No test run picks it up; start
 * it with {@code -Dtest=Fuzz -Dseconds=300}, and turn each finding into a test.
 */
public class Fuzz {
  private static final String TRANSCRIPTOME = "test-workflows/transcriptome/data/";
  private static final String READERS = "apps/cli/src/test/resources/fuzz/";
  private static final String MATRIX =
      " --matrix T/matrix.tsv --peptide-ids T/peptides.txt --protein-ids T/proteins.txt";

  /** Each word with a slash, or that starts with "made.", is a file, of which one is damaged. */
  private static final List<String> COMMANDS =
      List.of(
          "analyze --fasta examples/synthetic.fasta --short-accessions",
          "analyze --peptides examples/synthetic_peptides.tsv --write-graph",
          "analyze --edges examples/synthetic_peptides.tsv",
          "map --fasta examples/synthetic.fasta --peptides test-workflows/search-results/data/evidence.txt",
          "read --peptides test-workflows/search-results/data/matches.mzid",
          "read --peptides R/matches.pep.xml",
          "read --peptides R/features.consensusXML",
          "read --peptides R/assays.mzTab",
          "quantify --method median --peptides R/msstats.csv",
          "analyze --peptides R/results.sage.tsv R/tmt.tsv --design R/design.sdrf.tsv",
          "read --peptides made.parquet",
          "read --peptides made.xlsx",
          "filter --transcripts T/expression.tsv --protein-to-transcript T/protein_to_transcript.tsv"
              + MATRIX,
          "quantify --fasta examples/synthetic.fasta --peptides examples/synthetic_peptides.tsv",
          "variants --uniprot examples/synthetic_uniprot.txt --features ALL");

  private static final List<String> TOKENS =
      List.of(
          "\n",
          "\r",
          "\t",
          ";",
          ",",
          "\"",
          "\\",
          ">",
          "|",
          "*",
          "#",
          " ",
          "\0",
          "\u00ff",
          "(",
          ")",
          "[",
          "]",
          "-",
          "..",
          "0",
          "-1",
          "1e999",
          "1e-999",
          "99999999999",
          "NaN",
          "//\n",
          "</",
          "_vs_",
          "%s");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void noDamageGivesACrashOrAHang() throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("seconds", 60));
    Path damaged = folder.newFile().toPath();
    Path made = binaryFiles();
    Map<String, String> findings = new TreeMap<>();
    long seed = Long.getLong("seed", 0);
    for (; System.nanoTime() < end; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String command =
          COMMANDS
              .get(random.nextInt(COMMANDS.size()))
              .replace("T/", TRANSCRIPTOME)
              .replace("R/", READERS);
      Object[] words =
          Arrays.stream(command.split(" "))
              .map(
                  w ->
                      w.contains("/")
                          ? Folders.project(w)
                          : w.startsWith("made.") ? made.resolve(w) : w)
              .toArray();
      int[] files =
          IntStream.range(0, words.length).filter(i -> words[i] instanceof Path).toArray();
      int file = files[random.nextInt(files.length)];
      Files.writeString(
          damaged,
          damage(Files.readString((Path) words[file], StandardCharsets.ISO_8859_1), random),
          StandardCharsets.ISO_8859_1);
      words[file] = damaged;
      FutureTask<Cli> run =
          new FutureTask<>(() -> Cli.run(folder.getRoot().toPath().resolve("out"), words));
      new Thread(run).start();
      try {
        run.get(1, TimeUnit.MINUTES);
      } catch (ExecutionException e) {
        StackTraceElement where =
            Arrays.stream(e.getCause().getStackTrace())
                .filter(at -> at.getClassName().contains("pepgraph"))
                .findFirst()
                .orElseThrow();
        findings.putIfAbsent(where.toString(), "seed " + seed + ": " + e.getCause());
      } catch (TimeoutException e) {
        throw new AssertionError("Seed " + seed + " hangs: " + command, e);
      }
    }
    System.out.println("Stopped before seed " + seed);
    assertEquals(Map.of(), findings);
  }

  /** Small enough to stay whole but for the damage. */
  private Path binaryFiles() throws IOException {
    Path made = folder.newFolder().toPath();
    List<String> header = List.of("Run", "Protein.Ids", "Stripped.Sequence", "Precursor.Quantity");
    List<Object> row = List.of("a", "P1;P2", "AAK", 5.0);
    ParquetFiles.write(made.resolve("made.parquet"), header, List.of(row, row));
    Workbooks.write(made.resolve("made.xlsx"), Map.of("Report", List.of(List.copyOf(header), row)));
    return made;
  }

  private static String damage(String whole, SplittableRandom random) {
    StringBuilder text = new StringBuilder(whole.substring(0, Math.min(whole.length(), 8000)));
    for (int edit = random.nextInt(4); edit >= 0 && !text.isEmpty(); edit--) {
      // Headers decide the most, so the start is hit more often.
      int from = random.nextInt(1 + random.nextInt(text.length()));
      int to = Math.min(text.length(), from + random.nextInt(1 << random.nextInt(9)));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 2 -> text.delete(from, to);
        default ->
            text.replace(from, Math.min(to, from + 3), TOKENS.get(random.nextInt(TOKENS.size())));
      }
    }
    return text.toString();
  }
}

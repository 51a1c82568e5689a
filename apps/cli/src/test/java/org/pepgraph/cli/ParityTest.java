package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.step.Host;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;
import org.pepgraph.testing.Folders;

/** Every command writes the same files if each table is copied row by row between its steps. */
public class ParityTest {
  private static final Path FASTA = Folders.project("examples/synthetic.fasta");
  private static final Path PEPTIDES = Folders.project("examples/synthetic_peptides.tsv");
  private static final Path UNIPROT = Folders.project("examples/synthetic_uniprot.txt");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private final Set<String> commands = new TreeSet<>();
  private final AtomicInteger copies = new AtomicInteger();

  /** Passes on plain cells with no result behind them, as a standard KNIME node does. */
  private final Host copying =
      new Host() {
        @Override
        public Source source(String location) {
          return Source.of(Path.of(location));
        }

        @Override
        public Table handOver(Table table) {
          copies.incrementAndGet();
          int width = table.columns().size();
          List<Object[]> rows = new ArrayList<>();
          table.scan(
              Monitor.warningsTo(warning -> {}),
              row -> rows.add(IntStream.range(0, width).mapToObj(row::get).toArray()));
          Layout<Object[]> layout = new Layout<>();
          for (Column column : table.columns()) {
            int position = layout.columns().size();
            layout = layout.with(column, cells -> cells[position]);
          }
          return layout.table(rows);
        }
      };

  private Path file(String text) throws IOException {
    return Files.writeString(temporary.newFile().toPath(), text);
  }

  private void assertSameFiles(Object... words) throws IOException {
    commands.add(words[0].toString());
    Path direct = Cli.run(temporary.newFolder().toPath(), words).file("");
    Path copied = Cli.on(copying, temporary.newFolder().toPath(), words).file("");
    assertEquals(names(direct), names(copied));
    for (String name : names(direct)) {
      assertEquals(
          List.of(words) + " " + name,
          Files.readString(direct.resolve(name)),
          Files.readString(copied.resolve(name)));
    }
  }

  private static List<String> names(Path folder) {
    return Stream.of(Objects.requireNonNull(folder.toFile().list())).sorted().toList();
  }

  @Test
  public void everyCommandGivesTheSameFiles() throws IOException {
    Path odd =
        file(
            """
            peptide\tproteins\tdecoy\tPosition\tMW\tScore_1\tScore_2\tB_1\tB_2
            AAAphSAAAK\tHLA-A,B;P1\t0.0\t10\t800.4\t1e6\t1.1e6\t2e6\t2.1e6
            CCCCCCCK\tP1;rev_P2\t0.0\t50\t900.4\t3e6\t3.1e6\t6e6\t6.1e6
            DDDDDDDK\tP3\tdecoy\t50\t900.4\t3e6\t3.1e6\t6e6\t6.1e6
            """);
    Path map = file("P1\tT1\nP2\tT2\n");
    Path expressed = file("T1\n");
    assertSameFiles(
        "analyze",
        "--fasta",
        FASTA,
        "--peptides",
        PEPTIDES,
        "--min-length",
        "6,9",
        "--max-length",
        20,
        "--write-graph",
        "--write-adjacency");
    assertSameFiles(
        "analyze",
        "--fasta",
        FASTA,
        "--no-collapse-peptides",
        "--short-accessions",
        "--export-graph",
        "dot");
    assertSameFiles("analyze", "--peptides", odd, "--write-graph");
    assertSameFiles("digest", "--fasta", FASTA);
    assertSameFiles("read", "--peptides", odd);
    assertSameFiles("map", "--fasta", FASTA, "--peptides", PEPTIDES);
    assertSameFiles("compare", "--fasta", FASTA, "--with", file(">P1\nAAAAAAAKCCCCCCCK\n"));
    assertSameFiles("differential", "--fasta", FASTA, "--peptides", PEPTIDES);
    assertSameFiles("differential", "--peptides", odd);
    assertSameFiles("quantify", "--fasta", FASTA, "--peptides", PEPTIDES);
    assertSameFiles("quantify", "--peptides", odd, "--method", "median", "--set-aside", "ph");
    assertSameFiles(
        "quantify",
        "--fasta",
        FASTA,
        "--peptides",
        PEPTIDES,
        "--method",
        "mixture",
        "--resolving-peptides");
    assertSameFiles(
        "filter", "--peptides", odd, "--transcripts", expressed, "--protein-to-transcript", map);
    assertSameFiles(
        "filter",
        "--edges",
        file("peptide\tprotein\na\tP1\na\tP2\nb\tP2\n"),
        "--transcripts",
        expressed,
        "--protein-to-transcript",
        map);
    assertSameFiles("variants", "--uniprot", UNIPROT);
    assertSameFiles("mass-query", "--uniprot", UNIPROT, "--masses", 1000);
    assertSameFiles("protein-graph", "--uniprot", UNIPROT);
    assertEquals(Pepgraph.commands().map(Command::name).collect(Collectors.toSet()), commands);
    assertTrue(copies.get() > commands.size());
  }
}

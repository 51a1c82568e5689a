package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.pepgraph.steps.nodes.Bench.plain;
import static org.pepgraph.steps.nodes.Bench.row;
import static org.pepgraph.steps.nodes.Bench.show;
import static org.pepgraph.steps.nodes.RandomDigests.pick;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.compact.CompactForm;
import org.pepgraph.steps.compact.TableFile;
import org.pepgraph.steps.figure.FigureJson;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.IndexedTable;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.SelectedTable;
import org.pepgraph.steps.table.Table;
import org.pepgraph.testing.Folders;

/** A compact table must give what its rows give, also after it was stored. */
public class CompactFormTest {
  private static final Monitor SILENT = Monitor.warningsTo(warning -> {});

  /** Texts to try, by the key of the setting. The first is taken most often. */
  private static final Map<String, List<String>> CHOICES =
      Map.ofEntries(
          Map.entry("min-length", List.of("", "3", "2,5,9", "30", "1,30")),
          Map.entry("max-length", List.of("0", "5", "12", "30")),
          Map.entry("collapse-proteins", List.of("true", "false")),
          Map.entry("collapse-peptides", List.of("true", "false")),
          Map.entry("protein-names", List.of("auto", "short", "as-written")),
          Map.entry("peptide-names", List.of("auto", "bare-sequences", "as-written")),
          Map.entry("protein-separators", List.of(";,", "", "1")),
          Map.entry("decoy-pattern", List.of("^rev_", "", "Q[12]")),
          Map.entry("dataset-name", List.of("all", " b_vs_a ")),
          Map.entry("i-equals-l", List.of("false", "true")),
          Map.entry("decoy-column", List.of("<automatic>", "peptide")),
          Map.entry("protein-column", List.of("<automatic>", "peptide")),
          Map.entry("first-protein-column", List.of("<automatic>", "peptide")),
          Map.entry("dataset-column", List.of("<automatic>", "<none>", "peptide")),
          Map.entry("min-length-column", List.of("<automatic>", "<none>", "peptide_node")),
          Map.entry("peptides-column", List.of("<automatic>", "protein_nodes")),
          Map.entry("protein-nodes-column", List.of("<automatic>", "peptides")));

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private static Bench randomlySet(Step step, long seed) {
    Random random = new Random(seed);
    Bench bench = new Bench();
    for (Setting<?> setting : step.declaration().settings()) {
      List<String> texts = CHOICES.get(setting.key());
      if (texts != null) {
        boolean varied = random.nextInt(setting.key().endsWith("-column") ? 6 : 2) == 0;
        bench.set(setting, texts.get(varied ? random.nextInt(texts.size()) : 0));
      }
    }
    return bench;
  }

  /** All that a user sees of a run: tables, views and warnings, or else the refusal. */
  private static List<String> outcome(Step step, long seed, List<Table> inputs) throws IOException {
    Bench bench = randomlySet(step, seed);
    Execution execution = bench.prepare(step);
    for (int port = 0; port < inputs.size(); port++) {
      execution.connect(step.declaration().inputs().get(port), inputs.get(port));
    }
    List<String> seen = new ArrayList<>();
    try {
      execution.run();
    } catch (InputException e) {
      return List.of(e.getMessage());
    }
    for (Output output : step.declaration().outputs()) {
      seen.addAll(show(execution.output(output)));
    }
    for (View view : step.declaration().views()) {
      StringWriter json = new StringWriter();
      FigureJson.write(execution.view(view), json);
      seen.add(json.toString());
    }
    seen.addAll(bench.warnings);
    return seen;
  }

  private static void assertSameOutcome(Step step, long seed, Table... inputs) throws IOException {
    assertEquals(
        step.declaration().name() + ", seed " + seed,
        outcome(step, seed, Arrays.stream(inputs).map(Bench::plain).toList()),
        outcome(step, seed, List.of(inputs)));
  }

  private IndexedTable stored(IndexedTable form, IndexedTable base) throws IOException {
    Path file = temporary.getRoot().toPath().resolve("table");
    TableFile.write(form, file, SILENT);
    IndexedTable read = TableFile.read(file, base);
    assertEquals(show(form), show(read));
    return read;
  }

  private IndexedTable stored(Table table) throws IOException {
    IndexedTable form = CompactForm.of(table, 0).orElseThrow();
    assertEquals(show(table), show(form));
    return stored(form, null);
  }

  @Test
  public void aDigestGivesWhatItsRowsGiveUnderAnySettings() throws IOException {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Table digest = stored(RandomDigests.peptides(random));
      assertSameOutcome(new GraphBuilder(), random.nextLong(), digest);
      assertSameOutcome(
          new DatabaseComparator(), random.nextLong(), digest, RandomDigests.peptides(random));
    }
  }

  @Test
  public void aGraphGivesWhatItsRowsGiveUnderAnySettings() throws IOException {
    List<Step> readers =
        List.of(
            new ComponentSplitter(),
            new IsomorphismClassifier(),
            new GraphStatistics(),
            new ProteinAdjacency(),
            new ComponentViewer());
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Table peptides = seed % 3 == 0 ? measured(random) : RandomDigests.peptides(random);
      IndexedTable graph =
          stored(
              new Bench()
                  .set(GraphBuilder.MIN_LENGTHS, pick(random, "", "3", "2,5,9", "1,40"))
                  .set(GraphBuilder.COLLAPSE_PROTEINS, "" + random.nextBoolean())
                  .set(GraphBuilder.COLLAPSE_PEPTIDES, "" + random.nextBoolean())
                  .prepare(new GraphBuilder())
                  .connect(PeptideInput.PORT, peptides)
                  .run()
                  .output(GraphBuilder.GRAPH));
      Execution split =
          new Bench().prepare(new ComponentSplitter()).connect(GraphInput.PORT, graph).run();
      ExtendedTable extended = (ExtendedTable) split.output(ComponentSplitter.GRAPH);
      IndexedTable numbered = stored(CompactForm.of(extended, graph).orElseThrow(), graph);
      SelectedTable selected = (SelectedTable) split.output(ComponentSplitter.AMBIGUOUS_PART);
      IndexedTable part = stored(CompactForm.of(selected, numbered), numbered);
      assertEquals(show(extended), show(numbered));
      assertEquals(show(selected), show(part));
      Table renamed =
          new ExtendedTable(graph, List.of(Column.text("dataset", "")), n -> row("d" + n % 2));
      for (Step reader : readers) {
        Table input = List.of(graph, numbered, part, renamed).get(random.nextInt(4));
        assertSameOutcome(reader, random.nextLong(), input);
      }
    }
  }

  /** With ratios in some datasets, modified peptides, and proteins without any. */
  private static Table measured(Random random) {
    Object[][] rows = new Object[25][];
    Arrays.setAll(
        rows,
        i -> {
          String dataset = pick(random, "b_vs_a", "c_vs_a", "plain");
          return row(
              pick(random, null, "AAK", "CM[+16]DK", "EEEEEK", "pép 1", "F".repeat(300), "GGR"),
              "P" + random.nextInt(8),
              dataset,
              dataset.equals("plain") ? null : 0.1 + random.nextDouble());
        });
    return Bench.table("peptide, protein, dataset, ratio:NUMBER", rows);
  }

  @Test
  public void theFiveNodesReadNoRowOfACompactTable() {
    Table digest =
        new Bench().digest(">A\nAAAAAAAKCCCCCCCCCK\n>B\nAAAAAAAK").output(FastaDigester.PEPTIDES);
    Bench bench =
        new Bench().set(GraphBuilder.MAX_LENGTH, "9").set(GraphBuilder.PROTEIN_NAMES, "short");
    Table graph =
        bench
            .prepare(new GraphBuilder())
            .connect(PeptideInput.PORT, new Unreadable(digest))
            .run()
            .output(GraphBuilder.GRAPH);
    assertEquals(List.of("[AAAAAAAK] [A;B]"), show(graph, "peptides", "protein_nodes"));
    for (Step step : List.of(new ComponentSplitter(), new IsomorphismClassifier())) {
      Execution run = bench.prepare(step).connect(GraphInput.PORT, new Unreadable(graph)).run();
      graph = run.output(step.declaration().outputs().get(0));
    }
    Execution count = bench.prepare(new GraphStatistics()).connect(GraphInput.PORT, graph).run();
    assertEquals(List.of("1"), show(count.output(GraphStatistics.STATISTICS), "graphs"));
  }

  private record Unreadable(Table table) implements Table {
    @Override
    public List<Column> columns() {
      return table.columns();
    }

    @Override
    public Table origin() {
      return table.origin();
    }

    @Override
    public void scan(Monitor monitor, Consumer<Row> rows) {
      throw new AssertionError("The rows were read.");
    }
  }

  @Test
  public void onlyLargeTablesAreCompact() {
    Table digest = new Bench().digest(">A\nAAAAAAAKCCCCCCCCCK").output(FastaDigester.PEPTIDES);
    for (Table table : List.of(digest, new Bench().graph(digest))) {
      assertTrue(CompactForm.of(table, 3).isPresent());
      assertFalse(CompactForm.of(table, 4).isPresent());
      assertFalse(CompactForm.of(plain(table), 0).isPresent());
    }
  }

  /** These files were saved by KNIME in format 1, and must never be written again. */
  @Test
  public void readsTheFirstFormat() throws IOException {
    Path workflow = Folders.project("knime-tests/fixtures/compact-tables");
    IndexedTable graph = read(workflow, "Peptide_Protein Graph Builder (#2)/port_1", null);
    IndexedTable split = read(workflow, "Component Splitter (#3)/port_1", graph);
    Map<String, Table> tables =
        Map.of(
            "digest.1", read(workflow, "FASTA Digester (#1)/port_1", null),
            "build.1", graph,
            "split.4", read(workflow, "Component Splitter (#3)/port_4", split),
            "classify.1", read(workflow, "Isomorphism Classifier (#4)/port_1", split),
            "ratios.1", read(workflow, "Peptide_Protein Graph Builder (#7)/port_1", null));
    for (String name : tables.keySet()) {
      List<String> expected =
          Files.readAllLines(workflow.resolve("expected/" + name + ".tsv")).stream()
              .skip(1)
              .map(line -> line.split("\t", 2)[1].replace('\t', ' ').replace("?", "null"))
              .toList();
      assertEquals(name, expected, show(tables.get(name)));
    }
  }

  private static IndexedTable read(Path workflow, String port, IndexedTable base)
      throws IOException {
    return TableFile.read(workflow.resolve(port).resolve("data.zip"), base);
  }

  @Test
  public void refusesEveryDamagedOrNewerFile() throws IOException {
    Path file = temporary.newFile().toPath();
    Path saved = temporary.newFile().toPath();
    Path copy = temporary.newFile().toPath();
    IndexedTable digest = CompactForm.of(RandomDigests.peptides(new Random(1)), 0).orElseThrow();
    TableFile.write(digest, file, SILENT);
    TableFile.copy(file, saved, true, SILENT);
    byte[] sound = Files.readAllBytes(saved);
    String damaged = "The file of this Pepgraph table is damaged. Reset its node and run it again.";
    for (int at = 0; at < sound.length; at++) {
      Files.write(saved, Arrays.copyOf(sound, at));
      assertEquals(
          damaged,
          assertThrows(IOException.class, () -> TableFile.copy(saved, copy, false, SILENT))
              .getMessage());
      byte[] changed = sound.clone();
      changed[at] ^= 4;
      Files.write(saved, changed);
      try {
        // Some bytes of gzip's header mean nothing.
        TableFile.copy(saved, copy, false, SILENT);
        assertEquals(show(digest), show(TableFile.read(copy, null)));
      } catch (IOException e) {
        assertEquals(
            at == "Pepgraph table".length()
                ? "This table was saved by a newer Pepgraph. Update the extension, or run the node again."
                : damaged,
            e.getMessage());
      }
    }
  }
}

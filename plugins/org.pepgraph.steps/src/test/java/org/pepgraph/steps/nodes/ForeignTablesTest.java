package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.pepgraph.steps.nodes.Bench.row;
import static org.pepgraph.steps.nodes.Bench.show;
import static org.pepgraph.steps.nodes.Bench.table;

import java.util.List;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Table;

/** A table from another node is recognised as the same columns would be in a file. */
public class ForeignTablesTest {
  private final Bench bench = new Bench();

  private List<String> ratios(Table peptides) {
    return show(
        bench
            .run(new RatioCalculator(), PeptideInput.PORT, peptides)
            .output(RatioCalculator.RATIOS),
        "dataset",
        "ratio");
  }

  private List<String> graph(Table peptides) {
    return show(bench.graph(peptides), "peptides", "protein_nodes");
  }

  private void assertWarned(String part) {
    assertTrue(
        bench.warnings.toString(),
        bench.warnings.stream().anyMatch(warning -> warning.contains(part)));
  }

  @Test
  public void annotationsAreNoSamples() {
    assertEquals(
        List.of("B_vs_A 2.0"),
        ratios(
            table(
                "peptide, Position:INTEGER, PSMs:INTEGER, MW:NUMBER, A_1:NUMBER, B_1:NUMBER",
                row("AAK", 10, 3, 800.4, 1e6, 2e6))));
  }

  @Test
  public void aLongTableGivesEachPeakOnce() {
    assertEquals(
        List.of("b_vs_a 3.0"),
        ratios(
            table(
                "Spectrum, Peptide, Charge:INTEGER, Intensity:NUMBER, Protein, Mapped Proteins",
                row("a.1.1.2", "AAK", 2, 1.0, "P1", null),
                row("b.1.1.2", "AAK", 2, 3.0, "P1", null),
                row("b.2.2.2", "AAK", 2, 3.0, "P1", null))));
  }

  @Test
  public void unclearRowsAreRefused() {
    Table labelled =
        table(
            "peptide, isotope, a:NUMBER, b:NUMBER",
            row("AAK", "L", 1.0, 2.0),
            row("AAK", "H", 5.0, 5.0));
    String message = assertThrows(InputException.class, () -> ratios(labelled)).getMessage();
    assertTrue(message, message.contains("differ in 'isotope'"));
  }

  @Test
  public void decoysMayBeFlaggedByWordsAndNumbers() {
    assertEquals(
        List.of("[AAK] [P1]"),
        graph(
            table(
                "peptide, protein, decoy",
                row("AAK", "P1", "0.0"),
                row("CCK", "P2", "1.0"),
                row("DDK", "P3", "decoy"))));
    assertEquals(
        List.of("[AAK] [P1]"),
        graph(
            table("peptide, protein, decoy:NUMBER", row("AAK", "P1", 0.0), row("CCK", "P2", 1.0))));
  }

  @Test
  public void proteinsAreListedAsTheProgramHasIt() {
    assertEquals(
        List.of("[AAK] [P1;P2]"),
        graph(table("Peptide, -10lgP:NUMBER, Accession", row("AAK", 50.0, "P1:P2"))));
    assertEquals(
        List.of("[AAK] [P1;P2]"),
        graph(table("Peptide Sequence, Protein, Mapped Proteins", row("AAK", "P1", "P2"))));
    assertEquals(
        List.of("[AAK] [NA]"), graph(table("peptide, proteins:LIST", row("AAK", List.of("NA")))));
    assertEquals(List.of("[ACSK] [P1]"), graph(table("peptide, protein", row("ACphSK", "P1"))));
  }

  @Test
  public void highQValuesAreKeptWithAWarningAndLeftOutByTheReader() {
    Table matches =
        table("peptide, protein, q-value:NUMBER", row("AAK", "P1", 0.0), row("CCK", "P2", 0.04));
    assertEquals(2, graph(matches).size());
    assertWarned("kept: 1 of 2.");
    Execution reader = bench.run(new PeptideReader(), PeptideReader.TABLE_PORT, matches);
    assertEquals(List.of("AAK"), show(reader.output(PeptideReader.PEPTIDES), "peptide"));
  }

  @Test
  public void unmarkedDecoysAreNamed() {
    graph(
        table(
            "Sequence, Accessions",
            row("AAK", "P1"),
            row("CCK", "P2"),
            row("KAA", "mirror_P1"),
            row("KCC", "mirror_P2")));
    assertWarned("(--decoy-pattern) to ^mirror_");
  }

  @Test
  public void aFormerDefaultPatternBecomesTheNewOneAndAnyOtherStays() {
    assertEquals(
        Accessions.DECOY_PATTERN,
        PeptideInput.DECOY_PATTERN.upgraded(Accessions.FIRST_DECOY_PATTERN));
    assertEquals(
        Accessions.CONTAMINANT_PATTERN,
        FastaDigester.CONTAMINANT_PATTERN.upgraded(Accessions.FIRST_CONTAMINANT_PATTERN));
    assertEquals("^x", PeptideInput.DECOY_PATTERN.upgraded("^x"));
  }
}

package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.pepgraph.steps.nodes.Bench.row;
import static org.pepgraph.steps.nodes.Bench.show;
import static org.pepgraph.steps.nodes.Bench.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.ProteinInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

public class MeasuredStepsTest {
  private static final List<String> N_SHAPE = List.of("[QLMAAAK] [A]", "[CCCCCCK] [A, B]");

  private static final Table PIA_PSMS =
      table(
          "Sequence, Accessions:LIST, Modifications, Decoy:FLAG, Charge:INTEGER, m/z:NUMBER",
          row("QLMAAAK", List.of("A"), "[3,15.9949]", false, 2, 400.2),
          row("QLMAAAK", List.of("A"), null, false, 3, 262.1),
          row("CCCCCCK", List.of("A", "B", "rev_C"), null, false, 2, 380.1),
          row("KAAAMLQ", List.of("X"), null, true, 2, 392.2));

  private static final Table PIA_PEPTIDES =
      table(
          "Sequence, Accessions:LIST, FDR Score:NUMBER",
          row("QLMAAAK", List.of("A"), 0.001),
          row("CCCCCCK", List.of("A", "B"), null),
          row("KAAAMLQ", List.of("rev_A"), 0.01));

  private static final Table OPENMS_IDS =
      table(
          "rt:NUMBER, mz:NUMBER, score:NUMBER, rank:INTEGER, sequence, charge:INTEGER, accessions",
          row(1.0, 2.0, 0.1, 0, ".(Gln->pyro-Glu)QLM(Oxidation)AAAK", 2, "A"),
          row(1.0, 2.0, 0.1, 0, "C(Carbamidomethyl)CCCCCK", 2, "A;B"));

  private static final Table OPENMS_CONSENSUS =
      table(
          "rt_cf:NUMBER, intensity_cf:NUMBER, rt_0:NUMBER, intensity_0:NUMBER, intensity_1:NUMBER, sequence, accessions",
          row(1.0, 9.0, 1.0, 1.0, 2.0, "QLM(Oxidation)AAAK", "A"),
          row(1.0, 9.0, 1.0, 1.0, 6.0, "QLMAAAK", "A"),
          row(1.0, 9.0, 1.0, 0.0, 5.0, "CCCCCCK", "A;B"),
          row(1.0, 9.0, 1.0, 7.0, 7.0, "UNIDENTIFIED_PEPTIDE", "UNIDENTIFIED_PROTEIN"));

  private static final Table MZTAB_PSMS =
      table(
          "sequence, PSM_ID:INTEGER, accession:LIST, modifications, opt_global_cv_MS:1002217_decoy_peptide",
          row("QLMAAAK", 1, List.of("A"), "null", "0"),
          row("CCCCCCK", 2, List.of("A"), "null", "0"),
          row("CCCCCCK", 2, List.of("B", "null"), "null", "0"),
          row("CCCCCCK", 2, List.of("X"), "null", "1"));

  private static final Table MZTAB_PEPTIDES =
      table("sequence, accession", row("QLMAAAK", "A"), row("CCCCCCK", "A,B"), row("null", "null"));

  private static final List<Table> UPSTREAM =
      List.of(PIA_PSMS, PIA_PEPTIDES, OPENMS_IDS, OPENMS_CONSENSUS, MZTAB_PSMS, MZTAB_PEPTIDES);

  private static final Table INTENSITIES =
      table(
          "peptide, proteins, charge:INTEGER, a_1:NUMBER, a_2:NUMBER, b_1:NUMBER, c_1:NUMBER",
          row("AAMK", "P", 2, 1.0, 3.0, 4.0, 2.0),
          row("CCK", "P", 2, 1.0, 1.0, 8.0, null),
          row("DDK", "P;Q", 2, 1.0, 0.0, 8.0, 4.0));

  private final Bench bench = new Bench();

  private Execution map(Table peptides, String fasta) {
    Table proteins = Bench.plain(bench.digest(fasta).output(FastaDigester.PROTEINS));
    return bench
        .prepare(new PeptideMapper())
        .connect(PeptideInput.PORT, peptides)
        .connect(ProteinInput.PORT, proteins)
        .run();
  }

  private Table ratios(Table peptides) {
    return bench
        .run(new RatioCalculator(), PeptideInput.PORT, peptides)
        .output(RatioCalculator.RATIOS);
  }

  private Table ratios(Table peptides, Table design) {
    return bench
        .prepare(new RatioCalculator())
        .connect(PeptideInput.PORT, peptides)
        .connect(DesignInput.PORT, design)
        .run()
        .output(RatioCalculator.RATIOS);
  }

  @Test
  public void upstreamTablesGoStraightIntoTheBuilder() {
    for (Table table : UPSTREAM) {
      assertEquals(N_SHAPE, show(bench.graph(table), "peptides", "protein_nodes"));
    }
  }

  @Test
  public void upstreamTablesGoStraightIntoTheMapper() {
    for (Table table : UPSTREAM) {
      Execution mapper = map(table, ">A\nMQLMAAAKCCCCCCK\n>B\nCCCCCCKD");
      assertEquals(
          N_SHAPE,
          show(bench.graph(mapper.output(PeptideMapper.PEPTIDES)), "peptides", "protein_nodes"));
      assertEquals(List.of(), show(mapper.output(PeptideMapper.UNMATCHED)));
    }
  }

  @Test
  public void bothSpellingsOfAnAccessionReachOneProtein() {
    Table joined =
        table(
            "sequence, accessions",
            row("AAK", "P02769"),
            row("CCK", "sp|P02769|ALBU_BOVIN"),
            row("DDK", "sp|P02769-2|ALBU_BOVIN"),
            row("EEK", "DECOY_sp|P02769|ALBU_BOVIN"));
    bench.set(PeptideInput.DECOY_PATTERN, "");
    assertEquals(
        List.of(
            "[EEK] [DECOY_sp|P02769|ALBU_BOVIN]",
            "[DDK] [sp|P02769-2|ALBU_BOVIN]",
            "[AAK, CCK] [sp|P02769|ALBU_BOVIN]"),
        show(bench.graph(joined), "peptides", "protein_nodes"));
    bench.set(GraphBuilder.PROTEIN_NAMES, "short");
    assertEquals(
        List.of("[DECOY_sp|P02769|ALBU_BOVIN]", "[P02769]", "[P02769-2]"),
        show(bench.graph(joined), "protein_nodes"));
  }

  @Test
  public void spellingsThatOneRowTellsApartStayApart() {
    assertEquals(
        List.of("[P1;sp|P1|A]"),
        show(bench.graph(table("peptide, proteins", row("AAK", "P1;sp|P1|A"))), "protein_nodes"));
  }

  @Test
  public void theMapperGivesPositionsFlanksAndReasons() {
    Execution mapper =
        map(
            table("peptide", row("K.CCCCCCK.D"), row("CCCCK"), row("WWWK"), row("12?")),
            ">A\nAAAKCCCCCCKDD\n>B\nCCCCCCK");
    assertEquals(
        List.of(
            "K.CCCCCCK.D [A, B] enzyme",
            "CCCCK [A, B] substring",
            "WWWK null null",
            "12? null null"),
        show(mapper.output(PeptideMapper.PEPTIDES)));
    assertEquals(
        List.of(
            "CCCCCCK A 5 11 K D true",
            "CCCCCCK B 1 7 null null true",
            "CCCCK A 7 11 C D false",
            "CCCCK B 3 7 C null false"),
        show(mapper.output(PeptideMapper.POSITIONS)));
    assertEquals(
        List.of("12? not a peptide sequence", "WWWK not in the database"),
        show(mapper.output(PeptideMapper.UNMATCHED)));
  }

  @Test
  public void theWrongDatabaseIsSaidLoudly() {
    map(PIA_PEPTIDES, ">A\nWWWWWWWK");
    assertTrue(
        bench.warnings.toString(),
        bench.warnings.stream().anyMatch(w -> w.startsWith("ONLY 0 OF 2 PEPTIDES MATCH")));
  }

  @Test
  public void ratiosFollowThePapersRules() {
    assertEquals(
        List.of(
            "b_vs_a AAMK 2.0",
            "b_vs_a CCK 8.0",
            "c_vs_a AAMK 1.0",
            "c_vs_b AAMK 0.5",
            "c_vs_b DDK 0.5"),
        show(ratios(INTENSITIES), "dataset", "peptide", "ratio"));
  }

  @Test
  public void nodesCarryTheGeometricMeanAndComparisonsArePooled() {
    Table graph = bench.graph(ratios(INTENSITIES));
    assertEquals(
        4, (Double) Bench.rows(graph).get(0)[Column.indexOf(graph.columns(), "ratio")], 1e-12);
    assertEquals(
        List.of("b_vs_a 1 1", "c_vs_a 1 1", "c_vs_b 1 2", "pooled 3 4"),
        show(
            bench
                .run(new GraphStatistics(), GraphInput.PORT, graph)
                .output(GraphStatistics.STATISTICS),
            "dataset",
            "graphs",
            "protein_nodes"));
  }

  @Test
  public void aReferenceAndAPatternChooseTheComparisons() {
    bench.set(DesignInput.CONDITION_PATTERN, "_(\\d)").set(Contrasts.REFERENCE, "2");
    assertEquals(
        List.of("1_vs_2 CCK 4.5"),
        show(ratios(INTENSITIES), "dataset", "peptide", "ratio").subList(1, 2));
    bench.set(Contrasts.REFERENCE, "x");
    assertEquals(
        "The reference 'x' is not one of the conditions: 1, 2.",
        assertThrows(InputException.class, () -> ratios(INTENSITIES)).getMessage());
  }

  @Test
  public void aDesignNamesTheMapsOfOpenMsAndFormsMayStaySeparate() {
    Table design = table("Sample, Condition", row("intensity_0", "a"), row("intensity_1", "b"));
    assertEquals(List.of("b_vs_a QLMAAAK [A] 4.0"), show(ratios(OPENMS_CONSENSUS, design)));
    bench.set(PeptideReader.SEPARATE_MODIFIED_FORMS, "true");
    assertEquals(
        List.of("[QLM(Oxidation)AAAK, QLMAAAK]"),
        show(bench.graph(ratios(OPENMS_CONSENSUS, design)), "peptides"));
  }

  @Test
  public void aGroupInTheIntensityPatternNamesTheSample() {
    Table areas =
        table("peptide, Area a:NUMBER, Area b:NUMBER, Height a:NUMBER", row("AAK", 1.0, 4.0, 9.0));
    Execution named =
        new Bench()
            .set(SampleInput.INTENSITY_PATTERN, "Area (.+)")
            .run(new RatioCalculator(), PeptideInput.PORT, areas);
    assertEquals(
        List.of("b_vs_a 4.0"), show(named.output(RatioCalculator.RATIOS), "dataset", "ratio"));
    Bench clashing = new Bench().set(SampleInput.INTENSITY_PATTERN, "(Area|Height) ");
    String message =
        assertThrows(
                InputException.class,
                () -> clashing.run(new RatioCalculator(), PeptideInput.PORT, areas))
            .getMessage();
    assertTrue(message, message.contains("several columns one sample name"));
  }

  @Test
  public void anUngroupedTableGivesTheSameRatiosAndDosesAreDoubted() {
    Table ungrouped =
        table(
            "peptide, protein, a:NUMBER, dose_5:NUMBER, dose_50:NUMBER",
            row("AAK", "P", 1.0, 4.0, 4.0),
            row("AAK", "Q", 1.0, 4.0, 4.0),
            row("AAK", "P", 3.0, 4.0, 4.0));
    Bench bench = new Bench();
    Table ratios =
        bench
            .run(new RatioCalculator(), PeptideInput.PORT, ungrouped)
            .output(RatioCalculator.RATIOS);
    assertEquals(List.of("[P, Q] 2.0"), show(ratios, "proteins", "ratio"));
    assertEquals(4, bench.warnings.size());
    assertTrue(
        bench.warnings.get(0), bench.warnings.get(0).endsWith("unlike the others: 1 ('a')."));
    assertTrue(bench.warnings.get(2), bench.warnings.get(2).contains("counted once: 1"));
    assertTrue(bench.warnings.get(3), bench.warnings.get(3).endsWith("2 (dose_5, dose_50)."));
    Execution normalizer =
        new Bench()
            .run(
                new PeptideNormalizer(),
                PeptideInput.PORT,
                table(
                    "peptide, protein, a:NUMBER, b:NUMBER",
                    row("AAK", "P", 100.0, 400.0),
                    row("AAK", "Q", 100.0, 400.0)));
    assertEquals(
        List.of("[P, Q] 100.0 400.0"),
        show(normalizer.output(PeptideNormalizer.INTENSITIES), "proteins", "a", "b"));
  }

  @Test
  public void faultsInSamplesSayWhatToDo() {
    Function<Supplier<Table>, String> refusal =
        run -> assertThrows(InputException.class, run::get).getMessage();
    assertTrue(refusal.apply(() -> ratios(OPENMS_CONSENSUS)).contains("Give a design table"));
    assertTrue(refusal.apply(() -> ratios(PIA_PSMS)).contains("no intensity columns"));
    assertTrue(
        refusal
            .apply(() -> ratios(INTENSITIES, table("sample, condition", row("a_1", "a"))))
            .startsWith("The design does not list the sample 'a_2'."));
    Table text =
        table(
            "peptide, LFQ intensity a, LFQ intensity b",
            row("AK", "1", "null"),
            row("CK", "2", "high"));
    assertTrue(
        refusal
            .apply(() -> ratios(text))
            .startsWith("row 2: in the column 'LFQ intensity b', 'high'"));
  }
}

package org.pepgraph.core.reading;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.peptides.MeasuredPeptide;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** Real files of each format against an independent count of them. */
public class ReferenceFilesTest {
  private static final String CONSENSUS = "openms-textexporter/a_consensus.tsv";

  private final TrialReader reading = new TrialReader();

  private MeasuredPeptides readAll(String path) {
    reading.maxQValue = 1;
    reading.maxRank = 0;
    reading.joinFractions = false;
    return reading.read(Source.of(Folders.cases(path)));
  }

  /** The rows of the expected table by file: one, or one per section. */
  private static Map<String, List<Map<String, String>>> expected() throws IOException {
    return Tsv.read(Folders.cases("formats/expected_tables.tsv")).stream()
        .filter(row -> !cell(row, "sequences_all").isEmpty())
        .collect(
            Collectors.groupingBy(row -> cell(row, "file"), TreeMap::new, Collectors.toList()));
  }

  private static String cell(Map<String, String> row, String column) {
    return Objects.requireNonNull(row.get(column));
  }

  private static List<String> list(Map<String, String> row, String column) {
    return cell(row, column).isEmpty() ? List.of() : List.of(cell(row, column).split(" \\|\\| "));
  }

  @Test
  public void everyFileHasItsPeptidesAndDecoys() throws IOException {
    Map<String, List<Map<String, String>>> files = expected();
    assertEquals(31, files.size());
    files.forEach(
        (file, sections) -> {
          List<MeasuredPeptide> peptides = readAll("formats/" + file).peptides();
          long targets = peptides.stream().filter(peptide -> !peptide.decoy()).count();
          assertEquals(file, union(file, sections, "sequences_all"), peptides.size());
          assertEquals(file, union(file, sections, "sequences_without_decoys"), targets);
        });
  }

  /** The consensus file's two sections share no sequence; mzTab's PSMs hold all of its peptides. */
  private static int union(String file, List<Map<String, String>> sections, String column) {
    IntStream counts = sections.stream().mapToInt(row -> Integer.parseInt(cell(row, column)));
    return file.equals(CONSENSUS) ? counts.sum() : counts.max().orElseThrow();
  }

  @Test
  public void everyFileHasItsSamples() throws IOException {
    expected()
        .forEach(
            (file, sections) -> {
              List<String> samples = readAll("formats/" + file).samples();
              List<String> wanted = samples(sections.get(0));
              assertEquals(
                  file, wanted.stream().sorted().toList(), samples.stream().sorted().toList());
            });
  }

  private static List<String> samples(Map<String, String> row) {
    List<String> columns = list(row, "intensity_columns");
    List<String> runs = list(row, "run_names").stream().map(ReferenceFilesTest::plain).toList();
    if (runs.isEmpty()) {
      return columns.stream().map(ReferenceFilesTest::plain).distinct().toList();
    }
    List<String> channels =
        columns.stream().filter(c -> c.matches("(Reporter|Abundance:).*")).toList();
    return channels.isEmpty()
        ? runs
        : runs.stream().flatMap(run -> channels.stream().map(c -> plain(c) + "_" + run)).toList();
  }

  private static String plain(String name) {
    return name.replaceAll(
        "^(LFQ intensity |Intensity |Reporter intensity corrected |Abundance: |peptide_abundance_|D:.*\\\\)"
            + "|( Intensity|\\.raw|\\.mzML|\\.mzml)$",
        "");
  }

  @Test
  public void aFileOfProteinsIsRefused() {
    Source proteins = Source.of(Folders.cases("formats/pia-csv/a_proteins_old_layout.csv"));
    InputException fault = assertThrows(InputException.class, () -> reading.read(proteins));
    assertTrue(String.valueOf(fault.getMessage()).contains("holds no peptides"));
  }

  @Test
  public void theRankFilterKeepsAsManyRowsAsWereCounted() {
    reading.read(Source.of(Folders.cases("formats/comet-percolator/a_comet.txt")));
    reading.assertWarned("rank above 1 left out: 400 of 500.");
    reading.read(Source.of(Folders.cases("formats/mzidentml/a_omssa.mzid")));
    reading.assertWarned("rank above 1 left out: 60 of 99.");
  }

  @Test
  public void mzIdentMlNeedsNoDecoyAttribute() throws IOException {
    String xml = Files.readString(Folders.cases("formats/mzidentml/c_msgf.mzid"));
    Source without = Source.of("t", xml.replaceAll(" isDecoy=\"\\w+\"", ""));
    reading.read(without);
    reading.assertWarned("rank above 1 left out: 4 of 100.");
    reading.maxRank = 0;
    List<MeasuredPeptide> peptides = reading.read(without).peptides();
    assertEquals(65, peptides.size());
    assertTrue(peptides.stream().noneMatch(MeasuredPeptide::decoy));
  }

  @Test
  public void theSamplesOfD2AreNamedByTheirAmounts() {
    List<String> samples = readAll("graphs/d2_peptides.txt").samples();
    assertEquals(27, samples.size());
    assertTrue(samples.stream().allMatch(name -> name.matches("\\d+amol_R[123]")));
  }

  @Test
  public void summedMatchesAreThoseOfViqor() throws IOException {
    MeasuredPeptides result = readAll("quantification/ibspiked_set1_psms_oxidation.csv");
    Map<String, double[]> sums = new HashMap<>();
    result.peptides().forEach(peptide -> sums.put(peptide.sequence(), peptide.intensities()));
    List<Map<String, String>> rows =
        Tsv.read(Folders.cases("quantification/expected/ibspiked_set1_peptide_sums.tsv"));
    assertTrue(rows.size() > 1000);
    for (Map<String, String> row : rows) {
      double[] wanted =
          result.samples().stream()
              .map(sample -> cell(row, sample))
              .mapToDouble(text -> Numbers.isMissing(text) ? Double.NaN : Double.parseDouble(text))
              .toArray();
      assertArrayEquals(cell(row, "peptide"), wanted, sums.get(cell(row, "peptide")), 1e-6);
    }
  }
}

package org.pepgraph.core.sequence;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

public class FastaReaderTest {
  private final List<String> warnings = new ArrayList<>();

  private Proteome read(HeaderRules rules, Source... sources) {
    return FastaReader.read(List.of(sources), rules, Monitor.warningsTo(warnings::add));
  }

  private Map<String, String> sequences(Source source) {
    Proteome proteome = read(HeaderRules.DEFAULT, source);
    return proteome.proteins().stream()
        .collect(Collectors.toMap(Protein::accession, proteome::sequence));
  }

  private Map<String, String> sequences(String fasta) {
    return sequences(Source.of("db.fasta", fasta));
  }

  private String refusal(byte[] content) {
    return assertThrows(InputException.class, () -> sequences(Source.of("db.fasta", content)))
        .getMessage();
  }

  private String refusal(String fasta) {
    return refusal(fasta.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  public void readsTheSameFromEveryEncodingAndLineEnd() throws IOException {
    String fasta = ">A first\nmk LV\n\nXU*\n>B\nGG";
    Map<String, String> expected = Map.of("A", "MKLVXU*", "B", "GG");
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String mark : List.of("", "\ufeff")) {
        for (Charset charset :
            List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
          byte[] bytes = (mark + fasta.replace("\n", end)).getBytes(charset);
          assertEquals(expected, sequences(Source.of("db", bytes)));
        }
      }
    }
    assertEquals(expected, sequences(Source.of("db", gzip(fasta))));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void readsAWindowsCodePageWithAWarning() {
    byte[] bytes = ">A \u00b5-crystallin\nMK".getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(
        "\u00b5-crystallin",
        read(HeaderRules.DEFAULT, Source.of("db", bytes)).proteins().get(0).description());
    assertTrue(warnings.get(0).contains("Windows-1252"));
  }

  @Test
  public void skipsThePreambleOfPeff() {
    assertEquals(
        Map.of("nxp:NX_1-1", "MK"), sequences("# PEFF 1.0\n# //\n>nxp:NX_1-1 \\PName=A b\nMK\n"));
  }

  @Test
  public void takesTheFirstWordOfAnyHeader() {
    assertEquals(
        Set.of("AT10A_MOUSE", "AT1G01010.1", "x"),
        sequences(
                ">AT10A_MOUSE Probable ATPase; EC=3.6.3.1\nA\n>AT1G01010.1 | Symbols: NAC001 | NAC\nC\n>x\nD")
            .keySet());
  }

  @Test
  public void keepsBothSequencesOfOneAccessionInEitherOrder() {
    Map<String, String> expected = Map.of("P1", "AAAAAAK", "P1#2", "CCCCCCK");
    assertEquals(expected, sequences(">P1\nAAAAAAK\n>P1\nCCCCCCK"));
    assertEquals(expected, sequences(">P1\nCCCCCCK\n>P1\nAAAAAAK"));
    assertTrue(warnings.get(0), warnings.get(0).contains("P1 as P1#2"));
  }

  @Test
  public void aNewNameNeverTakesAnExistingOne() {
    assertEquals(Map.of("P", "A", "P#2", "D", "P#3", "C"), sequences(">P\nA\n>P\nC\n>P#2\nD"));
  }

  @Test
  public void warnsOfRepeatedEmptyAndNucleotideEntries() {
    assertEquals(
        2, sequences(">P\n" + "ACGT".repeat(9) + "\n>P\n" + "ACGT".repeat(9) + "\n>E\n").size());
    assertEquals(
        List.of(
            "db.fasta: entries without a sequence: 1 (E in line 5).",
            "db.fasta seems to hold nucleotides. They were read as amino acids.",
            "Entries that repeat an accession and its sequence, counted once: 1 (P)."),
        warnings);
  }

  @Test
  public void namesTheFileTheLineAndTheCause() throws IOException {
    assertEquals("db.fasta: the file is empty; it holds no FASTA entry.", refusal("\n \n"));
    assertTrue(refusal("\npeptide\tprotein\n").startsWith("db.fasta, line 2: this is not a FASTA"));
    assertEquals(
        "db.fasta, line 3: '1' in the sequence of 'A' is not an amino acid.",
        refusal(">A\r\nMK\r\nM1K"));
    assertTrue(refusal(">A\nMK>B\nMK").contains("were two files joined?"));
    assertTrue(
        refusal(">A\nMK\n>\nMK").startsWith("db.fasta, line 3: the header has no identifier"));
    byte[] whole = gzip(">A\nMKLV\n");
    assertTrue(refusal(Arrays.copyOf(whole, whole.length - 9)).contains("cut off"));
  }

  @Test
  public void shortensEveryDialect() {
    String[][] cases = {
      {"sp|P54764-2|EPHA4_HUMAN", "P54764-2"},
      {"ENSP00000372947.2", "ENSP00000372947.2"},
      {"ENSMUSP01.2|ENSMUST01.3|ENSMUSG01.3|-|-|Abc-201|Abc|482", "ENSMUSP01.2"},
      {"gi|7525080|ref|NP_051037.1|", "NP_051037.1"},
      {"AT1G01010.1|PACid:1", "AT1G01010.1"},
      {"REFSEQ:XP_585019", "REFSEQ:XP_585019"},
      {"sp|ALBU_BOVIN|", "ALBU_BOVIN"},
      {"sp|cRAP001|P00330|ADH1_YEAST", "cRAP001"},
      {"nxp:NX_P07585-1", "NX_P07585-1"},
      {"DECOY_sp|P1|A_B", "DECOY_sp|P1|A_B"},
      {"CON__sp|P1|A_B", "CON__sp|P1|A_B"},
    };
    for (String[] pair : cases) {
      assertEquals(pair[1], Accessions.shorten(pair[0]));
    }
  }

  @Test
  public void shortAccessionsNeverMergeEntries() {
    HeaderRules rules = new HeaderRules(true, HeaderRules.DEFAULT.decoy(), Optional.empty());
    Source source =
        Source.of("db", ">sp|P1|A\nA\n>DECOY_sp|P1|A\nC\n>sp|P1-2|A\nD\n>sp|P2|B\nE\n>P2\nF");
    assertEquals(
        List.of("DECOY_sp|P1|A", "P1", "P1-2", "P2", "sp|P2|B"), read(rules, source).accessions());
    assertEquals(1, warnings.size());
  }

  @Test
  public void tellsDecoysFromProteinsThatOnlySoundLikeThem() {
    for (String decoy :
        List.of(
            "DECOY_P1",
            "rev_sp|P1|A",
            "REV__P1",
            "Reverse_P1",
            "P1_REVERSED",
            "generic|c_REVERSED|m",
            "sp|REV_P1|A_B",
            "###REV###P1")) {
      assertTrue(decoy, HeaderRules.DEFAULT.isDecoy(decoy));
    }
    for (String target : List.of("sp|P04618|REV_HV1H2", "sp|P12689|REV1_YEAST", "REV3L")) {
      assertFalse(target, HeaderRules.DEFAULT.isDecoy(target));
    }
  }

  @Test
  public void countsThePublicFilesAsAnIndependentProgramDoes() throws IOException {
    for (Map<String, String> expected : Tsv.read(Folders.cases("formats/expected_fasta.tsv"))) {
      String file = expected.get("file");
      Proteome proteome = read(HeaderRules.DEFAULT, Source.of(Folders.cases("formats/" + file)));
      List<String> sequences = proteome.proteins().stream().map(proteome::sequence).toList();
      assertEquals(
          file,
          Stream.of("entries", "distinct_sequences", "residues_without_stops", "decoy_entries")
              .map(column -> Integer.parseInt(expected.get(column)))
              .toList(),
          List.of(
              sequences.size(),
              Set.copyOf(sequences).size(),
              String.join("", sequences).replace("*", "").length(),
              proteome.filter(Protein::decoy).proteins().size()));
      assertTrue(file, proteome.accessions().contains(expected.get("first_word_of_first_header")));
    }
  }
}

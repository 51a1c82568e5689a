package org.pepgraph.core.variants;

import static org.junit.Assert.assertEquals;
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
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.Test;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;

/** Layouts, files as people save them, and bad entries. */
public class UniProtReaderTest {
  private static final String NEW_LAYOUT =
      """
      ID   X1_TEST                 Reviewed;          12 AA.
      AC   X1; X9;
      AC   X8;
      CC   -!- ALTERNATIVE PRODUCTS:
      CC       Name=1;
      CC         IsoId=X1-1; Sequence=Displayed;
      CC       Name=2;
      CC         IsoId=X1-2, X7-1; Sequence=VSP_2,
      CC                  VSP_1;
      CC   -!- CAUTION: IsoId=X1-9; Sequence=VSP_1;
      FT   CHAIN           <1..>12
      FT   DOMAIN          2..5
      FT                   /note="A -> B"
      FT   VAR_SEQ         2..5
      FT                   /note="AG
      FT                   SK -> W
      FT                   W (in isoform 2)"
      FT                   /id="VSP_1"
      FT   VAR_SEQ         11..12
      FT                   /note="Missing (in isoform 2)"
      FT                   /id="VSP_2"
      FT   MUTAGEN         ?6
      FT                   /note="T->A,K: No effect."
      SQ   SEQUENCE   12 AA;  1 MW;  0 CRC64;
           MAGSKTTRWE
           ID
      //
      """;

  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor = Monitor.warningsTo(warnings::add);

  private List<UniProtEntry> read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private List<UniProtEntry> read(byte[] bytes) {
    return Entries.read(Source.of("in.txt", bytes), Entries.ALL, monitor);
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> read(text)).getMessage();
  }

  private static List<String> labels(List<Feature> features) {
    return features.stream().map(Feature::label).toList();
  }

  @Test
  public void readsTheNewLayout() {
    UniProtEntry entry = read(NEW_LAYOUT).get(0);
    assertEquals(
        "X1 X1_TEST MAGSKTTRWEID", entry.accession() + " " + entry.name() + " " + entry.sequence());
    assertEquals(List.of("CHAIN:1_12", "MUTAGEN:T6A", "MUTAGEN:T6K"), labels(entry.features()));
    assertEquals(List.of("X1-2"), entry.isoforms().stream().map(UniProtEntry.Isoform::id).toList());
    assertEquals("MWWTTRWE", Form.of(entry.isoforms().get(0), entry.sequence()).sequence());
    assertEquals(List.of(), warnings);
  }

  @Test
  public void theOldLayoutGivesTheSameEntry() {
    String old =
        """
        FT   CHAIN        <1    >12       Test protein.
        FT   VARSPLIC      2      5       AGSK -
        FT                                > WW (in isoform 2).
        FT                                /FTId=VSP_1.
        FT   VAR_SEQ      11     12       MISSING.
        FT                                /FTId=VSP_2.
        FT   MUTAGEN       6      6       T -> A OR K.
        """;
    assertEquals(read(NEW_LAYOUT), read(NEW_LAYOUT.replaceAll("(?s)FT   CHAIN.*(?=SQ )", old)));
  }

  @Test
  public void onlyTheChosenFeaturesAreRead() {
    UniProtEntry entry =
        Entries.read(Source.of("in", NEW_LAYOUT), Set.of(FeatureType.CHAIN), monitor).get(0);
    assertEquals(read(NEW_LAYOUT).get(0).with(type -> type == FeatureType.CHAIN), entry);
    assertEquals(List.of(), entry.isoforms());
  }

  @Test
  public void filesAsPeopleSaveThemGiveTheCleanResult() throws IOException {
    List<UniProtEntry> clean = read(NEW_LAYOUT);
    for (String text :
        List.of(
            "\ufeff" + NEW_LAYOUT,
            NEW_LAYOUT.strip(),
            NEW_LAYOUT.replace("\n", "\r\n"),
            NEW_LAYOUT.replace("\n", "\r"),
            NEW_LAYOUT.replace("\n", "  \n\n"),
            NEW_LAYOUT.replace("\n", "\n "),
            NEW_LAYOUT.replaceAll(" +", " "),
            NEW_LAYOUT.replaceAll(" {2,}", "\t"),
            NEW_LAYOUT.replace(' ', '\u00a0'),
            NEW_LAYOUT.toLowerCase(Locale.ROOT).replace("x1_test", "X1_TEST"),
            "My entries of May\n\n" + NEW_LAYOUT)) {
      assertEquals(text, clean, read(text));
    }
    for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
      String accented = NEW_LAYOUT.replace("No effect", "Caf\u00e9");
      assertEquals(charset, clean, read(accented.getBytes(Charset.forName(charset))));
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(NEW_LAYOUT.getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(clean, read(packed.toByteArray()));
    byte[] half = Arrays.copyOf(packed.toByteArray(), packed.size() / 2);
    assertTrue(
        assertThrows(InputException.class, () -> read(half)).getMessage().contains("cut off"));
  }

  @Test
  public void aBadEntryIsNamedByAccessionAndLine() {
    String advice = ". Mend it, or set bad-entries to skip.";
    String open = NEW_LAYOUT.replace("//\n", "");
    assertEquals(
        "in.txt, line 26: entry X1 is cut off: the file ends before its closing //" + advice,
        refusal(open.replace("\n", "\r\n")));
    assertEquals(
        "in.txt, line 27: entry X1 is cut off: the next entry starts before its closing //"
            + advice,
        refusal(open + NEW_LAYOUT));
    assertEquals(
        "in.txt, line 24: entry X1 has 10 residues, but its SQ line says 12" + advice,
        refusal(NEW_LAYOUT.replace("     ID\n", "")));
    assertEquals(
        "in.txt, line 25: entry X1 has '7' in its sequence" + advice,
        refusal(NEW_LAYOUT.replace("MAGSKT", "MAG7KT")));
    assertEquals(
        "in.txt, line 1: entry 'X1_TEST' has no accession (AC line)" + advice,
        refusal(NEW_LAYOUT.replaceAll("AC .*\n", "")));
    assertEquals(
        "in.txt, line 1: entry X1 does not start with an ID line" + advice,
        refusal(NEW_LAYOUT.substring(NEW_LAYOUT.indexOf("AC "))));
    assertEquals(
        "in.txt, line 16: entry X1 has a line without a two-letter code, 'SKK -> W'" + advice,
        refusal(NEW_LAYOUT.replace("FT                   SK ", "SKK ")));
  }

  @Test
  public void badEntriesCanBeSkippedAndAreCounted() {
    String text =
        NEW_LAYOUT.substring(0, NEW_LAYOUT.indexOf("SQ ")) + NEW_LAYOUT.replace("X1", "X2");
    List<String> accessions = new ArrayList<>();
    UniProtReader.read(
        Source.of("in.txt", text),
        Entries.ALL,
        UniProtReader.OnBadEntry.SKIP,
        monitor,
        entry -> accessions.add(entry.accession()));
    assertEquals(List.of("X2"), accessions);
    assertEquals(
        List.of(
            "in.txt: bad entries skipped: 1 (X1 in line 24 is cut off: the next entry starts before its closing //)."),
        warnings);
  }

  @Test
  public void featuresThatCannotBeUsedAreCountedByCause() {
    String text =
        Entries.text(
            "AAGSK",
            "CHAIN ?..3",
            "SIGNAL 1..?",
            "VARIANT 9 A -> G",
            "VARIANT 2 A -> G in strain 5",
            "VARIANT X1-5:2 A -> G",
            "INIT_MET 1",
            "PROPEP one");
    assertEquals(List.of(), read(text).get(0).features());
    assertEquals(
        List.of(
            "their position is unknown: 2 (X1 CHAIN in line 3, X1 SIGNAL in line 4).",
            "they lie outside the sequence: 1 (X1 VARIANT in line 5).",
            "their text is neither 'Missing' nor of the form 'A -> B': 1 (X1 VARIANT in line 7).",
            "they lie on an isoform that is not built: 1 (X1 VARIANT in line 9).",
            "INIT_MET is not at a first residue M: 1 (X1 INIT_MET in line 11).",
            "their position cannot be read: 1 (X1 PROPEP in line 12)."),
        warnings.stream().map(w -> w.replace("in.txt: features left out because ", "")).toList());
  }

  @Test
  public void anIsoformWithOverlappingSplicesIsLeftOutWithAWarning() {
    String text = Entries.text("MAGSK", "VAR_SEQ 2..3 Missing", "VAR_SEQ 3..4 Missing");
    assertEquals(List.of(), read(text).get(0).isoforms());
    assertTrue(warnings.get(0), warnings.get(0).endsWith("overlap: 1 (X1-2)."));
    assertTrue(warnings.get(1), warnings.get(1).contains("no usable isoform lists them: 2"));
  }

  @Test
  public void anEditWhoseOldResiduesDoNotMatchIsAppliedAndReported() {
    assertEquals(1, read(Entries.text("MAGSK", "VARIANT 3 W -> N")).get(0).features().size());
    assertEquals(
        List.of(
            "in.txt: edits that were applied although their old residues do not match the sequence: 1 (X1 VARIANT in line 3 says 'W' for 'G')."),
        warnings);
  }

  @Test
  public void otherKindsOfFileAreNamed() {
    assertTrue(refusal(">sp|X1\nMAGSK\n").contains("This is FASTA"));
    assertTrue(refusal("<?xml version=\"1.0\"?>\n").contains("format 'Text'"));
    assertTrue(refusal("\n").contains("empty"));
  }

  @Test
  public void inputBeyondTheLimitsIsRefused() {
    assertTrue(
        refusal("A".repeat(UniProtReader.MAX_LINE + 1)).contains("line 1: the line has over"));
    assertTrue(
        refusal(Entries.text("A".repeat(EntryText.MAX_RESIDUES + 1)))
            .contains("a million residues"));
    String isoforms =
        IntStream.range(2, 9)
            .mapToObj(i -> "CC   IsoId=X1-" + i + "; Sequence=VSP_1;\n")
            .collect(Collectors.joining("", "", "FT   VAR_SEQ"));
    String large = Entries.text("A".repeat(900_000), "VAR_SEQ 1 Missing");
    assertTrue(
        refusal(large.replace("FT   VAR_SEQ", isoforms)).contains("X1 has more than five million"));
    String[] features = new String[21];
    Arrays.fill(features, "VARIANT 1 A -> " + "G".repeat(1_000_000));
    assertTrue(refusal(Entries.text("A", features)).contains("twenty million characters"));
  }

  @Test
  public void damagedTextIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(8);
    int graphs = 0;
    for (int i = 0; i < Integer.getInteger("fuzz", 2000); i++) {
      StringBuilder text = new StringBuilder(NEW_LAYOUT);
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        int at = random.nextInt(text.length());
        int from = random.nextInt(NEW_LAYOUT.length() - 40);
        String patch =
            NEW_LAYOUT.substring(from, from + random.nextInt(random.nextBoolean() ? 3 : 40));
        text.replace(
            at,
            at + random.nextInt(4),
            random.nextInt(9) == 0 ? "" + (char) random.nextInt(400) : patch);
      }
      try {
        for (UniProtEntry entry :
            Entries.read(Source.of("in.txt", text.toString()), Entries.ALL, Entries.QUIET)) {
          ProteinGraph graph = ProteinGraph.of(entry, Entries.TRYPSIN);
          assertEquals(
              Entries.peptides(graph, Bounds.NONE).size(),
              new PathCounter(graph, Entries.QUIET).total().intValueExact());
          graphs++;
        }
      } catch (InputException e) {
        assertTrue(e.getMessage(), e.getMessage().startsWith("in.txt"));
      }
    }
    assertTrue(graphs > 100);
  }
}

package org.pepgraph.core.containers;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.pepgraph.core.containers.Scans.each;
import static org.pepgraph.core.containers.Scans.lines;
import static org.pepgraph.core.containers.Scans.refusal;
import static org.pepgraph.core.containers.Scans.row;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Workbooks;

public class WorkbookTest {
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0E+00&quot; days&quot;"/>
      <numFmt numFmtId="165" formatCode="[$-409]yyyy\\-mm"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="22"/></cellXfs>
      </styleSheet>""";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file() {
    return folder.getRoot().toPath().resolve("t.xlsx");
  }

  private Workbook open() {
    return Workbook.open(file(), "t.xlsx");
  }

  private void zip(Map<String, String> parts) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file()))) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  /** The parts of a workbook whose sheet S has the header a, and below it the given XML. */
  private static Map<String, String> parts(String rows) {
    return new HashMap<>(
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            """
            <Relationships><Relationship Id="1" Type="x/worksheet" Target="/xl/Sheet.xml"/>
            <Relationship Id="2" Type="x/styles" Target="../xl/styles.xml"/>
            <Relationship Id="3" Type="x/sharedStrings" Target="strings.xml"/></Relationships>""",
            "xl/styles.xml",
            STYLES,
            "xl/strings.xml",
            "\ufeff<sst><si><t>a</t></si><si><r><t>P&amp;</t></r><r><t>_x0051_</t></r><rPh><t>no</t></rPh></si></sst>",
            "xl/sheet.xml",
            "<worksheet><sheetData><row><c t='s'><v>0</v></c></row>"
                + rows
                + "</sheetData></worksheet>"));
  }

  private <T> T read(Function<SourceTable, T> reading) {
    try (Workbook workbook = open()) {
      return reading.apply(workbook.table("S", cells -> cells.contains("a")).orElseThrow());
    }
  }

  private String text(String cells) throws IOException {
    zip(parts("<row>" + cells + "</row>"));
    return String.join("\n", read(Scans::lines));
  }

  private double number(String cell) throws IOException {
    zip(parts("<row>" + cell + "<c><v>1</v></c></row>"));
    return read(table -> each(table, row -> row.number(0))).get(0);
  }

  private String refusalOf(String rows) throws IOException {
    zip(parts(rows));
    return refusal(() -> read(Scans::lines));
  }

  @Test
  public void sheetsAndTheirCellsAreRead() throws IOException {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    sheets.put("Empty", List.of());
    sheets.put(
        "Peptides",
        List.of(
            row("Peptides of May"),
            row("# exported", "by", "us"),
            row(" sequence ", "gene", "area"),
            row("AAK", LocalDate.of(2024, 3, 1), 0.1 + 0.2),
            row(),
            row("CCK", null, 3e9, true),
            row("DDK")));
    Workbooks.write(file(), sheets);
    try (Workbook workbook = open()) {
      assertEquals(List.of("Empty", "Peptides"), workbook.sheets());
      assertEquals(Optional.empty(), workbook.table("Empty"));
      SourceTable table = workbook.table("Peptides").orElseThrow();
      assertEquals("t.xlsx, sheet 'Peptides'", table.name());
      assertEquals(List.of("sequence", "gene", "area"), table.header());
      assertEquals(
          List.of("AAK|2024-03-01|0.30000000000000004", "CCK||3000000000|true", "DDK||"),
          lines(table));
      assertEquals(List.of("row 4", "row 6", "row 7"), each(table, SourceRow::position));
      assertEquals(List.of(3, 3, 3), each(table, row -> lines(table).size()));
      assertEquals("t.xlsx: there is no sheet 'X'.", refusal(() -> workbook.table("X")));
    }
  }

  @Test
  public void aTitleAboveAWiderHeaderIsPassedOver() throws IOException {
    Workbooks.write(
        file(),
        Map.of(
            "Title", List.of(row("peptide"), row("peptide", "area"), row("AAK", 1)),
            "List", List.of(row("peptide"), row("AAK", 1))));
    try (Workbook workbook = open()) {
      Predicate<List<String>> isHeader = cells -> cells.contains("peptide");
      assertEquals(
          List.of("peptide", "area"), workbook.table("Title", isHeader).orElseThrow().header());
      assertEquals(List.of("AAK|1"), lines(workbook.table("List", isHeader).orElseThrow()));
      assertEquals(Optional.empty(), workbook.table("List", cells -> false));
    }
  }

  @Test
  public void theHeaderIsAmongTheFirstThousandRowsAndAScanCanBeCancelled() throws IOException {
    Workbooks.write(
        file(), Map.of("S", IntStream.rangeClosed(1, 5000).mapToObj(i -> row(i)).toList()));
    try (Workbook workbook = open()) {
      assertEquals(Optional.empty(), workbook.table("S", cells -> cells.contains("1001")));
      Scans.checkCancellation(workbook.table("S", cells -> cells.contains("1000")).orElseThrow());
    }
  }

  @Test
  public void textComesInSeveralForms() throws IOException {
    assertEquals(
        "P&Q||in line|AB|false",
        text(
            "<c t='s'><v>1</v></c><c r='C2' t='inlineStr'><is><t>in line</t></is></c>"
                + "<c t='str'><f>A1</f><v>AB</v></c><c t='b'><v>0</v></c>"));
  }

  @Test
  public void formulasGiveTheirResultAndErrorsAreMissing() throws IOException {
    assertEquals(2.5, number("<c><f t='shared' si='0'/><v>2.5</v></c>"), 0);
    assertEquals(Double.NaN, number("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>"), 0);
    assertEquals(1.5, number("<c t='str'><v>1,5</v></c>"), 0);
    assertEquals(
        "t.xlsx, sheet 'S', row 2: in the column 'a', a formula has no stored result. Open the workbook in Excel and save it.",
        refusalOf("<row><c><f>1+1</f><v/></c></row>"));
  }

  @Test
  public void aDateIsNoNumber() throws IOException {
    assertEquals(
        "45352|2024-03-01|2024-03-01T12:00|2024-03-01|3000000000 as a date",
        text(
            "<c s='1'><v>45352</v></c><c s='2'><v>45352</v></c><c s='3'><v>45352.5</v></c>"
                + "<c t='d'><v>2024-03-01</v></c><c s='2'><v>3e9</v></c>"));
    assertEquals(
        "t.xlsx, sheet 'S', row 2: in the column 'a', '2024-03-01' is formatted as a date, and is not a number.",
        assertThrows(InputException.class, () -> number("<c s='2'><v>45352</v></c>")).getMessage());
    Map<String, String> mac = parts("<row><c s='2'><v>1</v></c></row>");
    mac.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
    zip(mac);
    assertEquals(List.of("1904-01-02"), read(Scans::lines));
  }

  @Test
  public void otherFilesAreNamed() throws IOException {
    assertEquals("t.xlsx: no such file.", refusal(this::open));
    zip(Map.of("peptides.tsv", "a"));
    assertEquals(
        "t.xlsx: this zip file is not an Excel workbook. If it holds a table, unpack it.",
        refusal(this::open));
    zip(Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", ""));
    assertTrue(refusal(this::open).contains("(.ods)"));
    zip(Map.of("xl/workbook.bin", ""));
    assertTrue(refusal(this::open).contains("(.xlsb)"));
    Files.write(file(), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
    assertTrue(refusal(this::open).contains("(.xls), or one with a password"));
  }

  @Test
  public void aDtdIsRefused() throws IOException {
    Map<String, String> parts = parts("");
    parts.put("xl/strings.xml", "<!DOCTYPE sst [<!ENTITY e 'x'>]><sst><si><t>&e;</t></si></sst>");
    zip(parts);
    assertEquals("t.xlsx: its XML has a DTD, which a workbook must not have.", refusal(this::open));
  }

  @Test
  public void limitsAreNamed() throws IOException {
    assertEquals(
        "t.xlsx, sheet 'S', row 2: there are more than 16,384 columns, which is the limit.",
        refusalOf("<row><c r='XFE2'><v>1</v></c></row>"));
    assertTrue(refusalOf("<row r='1048577'/>").contains("1,048,576 rows"));
    assertTrue(refusalOf("<x>".repeat(70)).contains("64 levels"));
    String much = "1".repeat(5_000_000);
    assertTrue(
        refusalOf("<row><c><v>" + much + "</v></c></row>").contains("characters in one row"));
    assertTrue(refusalOf("<row x='" + much + "'/>").contains("bytes in one piece of XML"));
  }

  /** Changes a number in the zip's directory, at an offset from the name of a part. */
  private void misstate(String part, int offset, int value) throws IOException {
    zip(parts(""));
    byte[] bytes = Files.readAllBytes(file());
    int name = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(part);
    Files.write(
        file(),
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name + offset, value).array());
  }

  @Test
  public void partsAreHeldToTheirSizeAndChecksum() throws IOException {
    int size = -22;
    int checksum = -30;
    misstate("xl/strings.xml", size, 300 << 20);
    assertTrue(refusal(this::open).contains("bytes of shared strings"));
    misstate("xl/sheet.xml", size, -2);
    assertTrue(refusal(this::open).contains("bytes when unpacked"));
    misstate("xl/strings.xml", size, 10);
    assertTrue(refusal(this::open).contains("damaged"));
    misstate("xl/sheet.xml", checksum, 1);
    assertTrue(refusal(() -> read(Scans::lines)).contains("damaged"));
  }

  @Test(timeout = 120_000)
  public void damageGivesRowsOrOneMessage() throws IOException {
    Map<String, String> whole =
        parts(
            "<row r='3'><c r='A3' s='2'><v>12</v></c><c t='s'><v>1</v></c><c><v>1.5</v></c></row>");
    List<String> names = whole.keySet().stream().sorted().toList();
    Random random = new Random(4);
    for (int i = 0; i < Integer.getInteger("rounds", 1000); i++) {
      Map<String, String> parts = new HashMap<>(whole);
      String name = names.get(random.nextInt(names.size()));
      if (i % 2 == 0) {
        char[] xml = parts.get(name).toCharArray();
        xml[random.nextInt(xml.length)] = (char) random.nextInt(128);
        parts.put(name, new String(xml));
      }
      zip(parts);
      if (i % 2 == 1) {
        byte[] bytes = Files.readAllBytes(file());
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        Files.write(
            file(), i % 10 == 1 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      }
      try (Workbook workbook = open()) {
        workbook.sheets().forEach(sheet -> workbook.table(sheet).ifPresent(Scans::lines));
      } catch (InputException e) {
        assertTrue(e.getMessage(), e.getMessage().matches("t\\.xlsx[:,] (?!.*Exception).*\\."));
      }
    }
  }

  @Test
  public void prolinesWorkbookIsRead() {
    try (Workbook workbook = Workbook.open(Folders.cases("more-formats/proline.xlsx"), "proline")) {
      SourceTable table = workbook.table("Quantified peptide ions").orElseThrow();
      int sequence = table.header().indexOf("sequence");
      assertEquals(1136, Set.copyOf(each(table, row -> row.text(sequence))).size());
    }
  }
}

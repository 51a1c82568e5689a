package org.pepgraph.core.containers;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static org.pepgraph.core.containers.Scans.QUIET;
import static org.pepgraph.core.containers.Scans.each;
import static org.pepgraph.core.containers.Scans.lines;
import static org.pepgraph.core.containers.Scans.refusal;
import static org.pepgraph.core.containers.Scans.row;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.input.InputException;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.ParquetFiles;

public class ParquetTableTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file() {
    return folder.getRoot().toPath().resolve("t.parquet");
  }

  private ParquetTable open() {
    return ParquetTable.open(file(), "t.parquet");
  }

  private ParquetTable table(String header, List<List<Object>> rows) throws IOException {
    ParquetFiles.write(file(), List.of(header.split(" ")), rows);
    return open();
  }

  private void writeMany(int count, ParquetFiles.Layout layout) throws IOException {
    ParquetFiles.write(
        file(),
        List.of("run", "peptide", "scan", "q", "decoy", "ions"),
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    row(
                        "run" + i % 3,
                        "PEPTIDE" + i,
                        7L * i,
                        i % 5 == 0 ? null : i + 0.5f,
                        i % 7 == 0,
                        Collections.nCopies(i % 3, i)))
            .toList(),
        layout);
  }

  private static String line(int i) {
    String ions = String.join(";", Collections.nCopies(i % 3, "" + i));
    return "run%d|PEPTIDE%d|%d|%s|%b|%s"
        .formatted(i % 3, i, 7 * i, i % 5 == 0 ? "" : i + ".5", i % 7 == 0, ions);
  }

  private void editFooter(Consumer<FileMetaData> edit) throws IOException {
    byte[] bytes = Files.readAllBytes(file());
    int length = BytesUtils.readIntLittleEndian(bytes, bytes.length - 8);
    int start = bytes.length - 8 - length;
    FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(bytes, start, length));
    edit.accept(footer);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, start);
    Util.writeFileMetaData(footer, out);
    BytesUtils.writeIntLittleEndian(out, out.size() - start);
    out.write(bytes, 0, 4);
    Files.write(file(), out.toByteArray());
  }

  @Test
  public void eachTypeReadsAsTextAndAsANumber() throws IOException {
    ParquetTable table =
        table(
            "s i l f d b",
            List.of(
                row("1.5", 2, Long.MAX_VALUE, 0.05f, 3e9, true),
                row(null, null, null, Float.NaN, Double.NEGATIVE_INFINITY, null)));
    assertEquals(List.of("s", "i", "l", "f", "d", "b"), table.header());
    assertEquals(
        List.of("1.5|2|9223372036854775807|0.05|3000000000|true", "||||-Infinity|"), lines(table));
    assertEquals(
        List.of(
            List.of(Double.NaN, 1.5, 2.0, 0x1p63, 0.05, 3e9), Collections.nCopies(6, Double.NaN)),
        each(table, row -> IntStream.range(-1, 5).mapToObj(row::number).toList()));
    assertEquals(
        "t.parquet, row 1: in the column 'b', 'true' is not a number.",
        refusal(() -> each(table, row -> row.number(5))));
  }

  @Test
  public void annotatedIntegersReadAsWhatTheyMean() throws IOException {
    table("u day price time", List.of(row(-1, 19_783, 12_340L, 86_400_001L)));
    editFooter(
        footer -> {
          footer.schema.get(1).setConverted_type(ConvertedType.UINT_32);
          footer.schema.get(2).setConverted_type(ConvertedType.DATE);
          footer.schema.get(3).setConverted_type(ConvertedType.DECIMAL).setScale(3);
          footer.schema.get(4).setConverted_type(ConvertedType.TIMESTAMP_MILLIS);
        });
    assertEquals(List.of("4294967295|2024-03-01|12.34|1970-01-02T00:00:00.001"), lines(open()));
    assertEquals(List.of(4294967295.0), each(open(), row -> row.number(0)));
    assertEquals(List.of(12.34), each(open(), row -> row.number(2)));
    refusal(() -> each(open(), row -> row.number(1)));
  }

  @Test
  public void listsKeepThePlacesOfMissingMembers() throws IOException {
    ParquetTable table =
        table(
            "names ions n",
            List.of(row(List.of("a;b", "c"), row(1.5f, null, 3f), 1), row(List.of(), null, 2)));
    assertEquals(List.of("a\\;b;c|1.5;;3|1", "||2"), lines(table));
    assertEquals(List.of(List.of("1.5", "", "3"), List.of()), each(table, row -> row.members(1)));
    assertNull(each(table, row -> row.members(2)).get(0));
  }

  @Test
  public void otherNestedFieldsAreEmpty() throws IOException {
    table("struct n", List.of(row(List.of("a"), 1)));
    editFooter(footer -> footer.schema.get(1).unsetConverted_type());
    assertEquals(List.of("|1"), lines(open()));
  }

  @Test
  public void everyCodecAndPageVersionGivesTheSameRows() throws IOException {
    List<String> expected = IntStream.range(0, 22_000).mapToObj(ParquetTableTest::line).toList();
    for (String codec : List.of("UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD", "LZ4", "LZ4_RAW")) {
      for (int version = 1; version <= 2; version++) {
        writeMany(expected.size(), new ParquetFiles.Layout(codec, version, 21_000));
        assertTrue(codec + version, expected.equals(lines(open())));
      }
    }
  }

  @Test
  public void aFileWithoutRowsHasAHeader() throws IOException {
    ParquetTable table = table("a b", List.of());
    assertEquals(List.of("a", "b"), table.header());
    assertEquals(List.of(), lines(table));
  }

  @Test
  public void aRepeatedTextIsOneString() throws IOException {
    writeMany(100, ParquetFiles.Layout.USUAL);
    List<String> runs = each(open(), row -> row.text(0));
    assertSame(runs.get(0), runs.get(99));
  }

  @Test
  public void onlyTheColumnsAskedForAreReadAlsoWithinAScan() throws IOException {
    table("a b", List.of(row("x", 1), row("y", 2)));
    editFooter(
        footer ->
            footer.row_groups.get(0).columns.get(0).meta_data.setCodec(CompressionCodec.BROTLI));
    ParquetTable table = open();
    BitSet second = BitSet.valueOf(new long[] {0b110});
    List<String> pairs = new ArrayList<>();
    table.scan(
        second,
        QUIET,
        a -> table.scan(second, QUIET, b -> pairs.add(a.text(0) + a.text(1) + b.text(1))));
    assertEquals(List.of("11", "12", "21", "22"), pairs);
    assertEquals(
        "t.parquet, row 1, column 'a': it is compressed with BROTLI. Export it with Snappy, ZSTD, gzip or LZ4.",
        refusal(() -> lines(table)));
  }

  @Test
  public void aScanCanBeCancelled() throws IOException {
    writeMany(30_000, ParquetFiles.Layout.USUAL);
    Scans.checkCancellation(open());
  }

  @Test
  public void whatIsNoWholeParquetFileIsNamed() throws IOException {
    assertEquals("t.parquet: no such file.", refusal(this::open));
    for (String[] pair :
        new String[][] {
          {"", "this is not a Parquet file."},
          {"PAR1 and some pages", "the Parquet file is cut off, or still being written."},
          {"PARE........PARE", "the Parquet file is encrypted. Export it unencrypted."},
          {"PAR1....zzzzPAR1", "the file is damaged or cut off. Copy or export it again."}
        }) {
      Files.writeString(file(), pair[0]);
      assertEquals("t.parquet: " + pair[1], refusal(this::open));
    }
  }

  @Test
  public void limitsAreNamed() throws IOException {
    ParquetTable table = table("a", List.of(row(Collections.nCopies(100_001, 1))));
    assertEquals(
        "t.parquet, row 1, column 'a': there are more than 100,000 members in one list, which is the limit.",
        refusal(() -> lines(table)));
    editFooter(
        footer ->
            footer.schema.addAll(
                1, Collections.nCopies(70, new SchemaElement("g").setNum_children(1))));
    assertTrue(refusal(this::open).contains("more than 64 levels of nesting"));
    editFooter(footer -> footer.schema.get(0).setNum_children(16_385));
    assertTrue(refusal(this::open).contains("more than 16,384 columns"));
  }

  @Test
  public void aColumnWithMoreValuesThanRowsIsDamage() throws IOException {
    writeMany(10, ParquetFiles.Layout.USUAL);
    editFooter(footer -> footer.setNum_rows(9).row_groups.get(0).setNum_rows(9));
    assertTrue(
        refusal(() -> lines(open()))
            .startsWith("t.parquet, row 9, column 'run': the file is damaged"));
  }

  /** A long number put anywhere must not make the reader take memory for it. */
  @Test(timeout = 120_000)
  public void damageGivesRowsOrOneMessageAndTakesLittleMemory() throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(3);
    for (String codec : List.of("UNCOMPRESSED", "SNAPPY", "ZSTD")) {
      for (int version = 1; version <= 2; version++) {
        writeMany(60, new ParquetFiles.Layout(codec, version, 40));
        byte[] whole = Files.readAllBytes(file());
        for (int i = 0; i < Integer.getInteger("rounds", 400); i++) {
          byte[] bytes = whole.clone();
          int at = random.nextInt(bytes.length - 5);
          int length = random.nextInt(5);
          Arrays.fill(bytes, at, at + length, (byte) (0xfe + random.nextInt(2)));
          bytes[at + length] = (byte) random.nextInt(length == 0 ? 256 : 128);
          Files.write(file(), bytes);
          long before = threads.getCurrentThreadAllocatedBytes();
          try {
            lines(open());
          } catch (InputException e) {
            assertTrue(
                e.getMessage(), e.getMessage().matches("t\\.parquet[:,] (?!.*Exception).*\\."));
          }
          assertTrue(
              codec + version + " at " + at,
              threads.getCurrentThreadAllocatedBytes() - before < 32 << 20);
        }
      }
    }
  }

  @Test
  public void theFilesOfDiaNnAndSageAreRead() {
    ParquetTable diann =
        ParquetTable.open(Folders.cases("more-formats/diann2_zstd.parquet"), "diann");
    List<String> header = diann.header();
    List<Double> intensities =
        each(
            diann,
            row ->
                row.number(header.indexOf("Q.Value")) <= 0.01
                        && row.number(header.indexOf("Global.Q.Value")) <= 0.01
                    ? row.number(header.indexOf("Precursor.Normalised"))
                    : 0);
    assertEquals(2528737552.0, intensities.stream().mapToDouble(value -> value).sum(), 25);
    ParquetTable sage =
        ParquetTable.open(Folders.cases("more-formats/sage_results.parquet"), "sage");
    assertEquals(1, lines(sage).size());
  }
}

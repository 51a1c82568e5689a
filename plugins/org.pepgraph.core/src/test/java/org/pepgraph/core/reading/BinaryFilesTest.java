package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.testing.ParquetFiles;
import org.pepgraph.testing.Workbooks;

/** Parquet files and workbooks are known by their content, and read like the same table as text. */
public class BinaryFilesTest {
  private static final List<List<Object>> PEPTIDES =
      List.of(List.of("peptide", "protein", "a_1"), List.of("AAK", "P1", 5.0));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final TrialReader reading = new TrialReader();

  private String shown(Source source) {
    return TrialReader.shown(reading.read(source));
  }

  @Test
  public void aDiaNnReportIsReadWhateverItIsCalledAndFromAnyStream() throws IOException {
    Path file = folder.newFile("report.tsv").toPath();
    ParquetFiles.write(
        file,
        List.of(
            "Run", "Protein.Ids", "Stripped.Sequence", "Decoy", "Q.Value", "Precursor.Quantity"),
        List.of(
            List.of("a", "P1;P2", "AAK", 0L, 0.01f, 5f), List.of("b", "P1", "CCK", 0L, 0.2f, 5f)));
    String expected = "[a, b]\nAAK [P1, P2] 5 -\n";
    assertEquals(expected, shown(Source.of(file)));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      Files.copy(file, out);
    }
    assertEquals(expected, shown(Source.of("t", packed.toByteArray())));
  }

  @Test
  public void sageListsItsReporterIonsInOneCell() throws IOException {
    Path file = folder.newFile().toPath();
    ParquetFiles.write(
        file,
        List.of(
            "peptide",
            "proteins",
            "filename",
            "scannr",
            "is_decoy",
            "spectrum_q",
            "reporter_ion_intensity"),
        List.of(List.of("AAK", "P1", "a.mzML", "s", false, 0f, List.of(1f, 2f))));
    assertEquals("[tmt_1_a, tmt_2_a]\nAAK [P1] 1 2\n", shown(Source.of(file)));
  }

  @Test
  public void theSheetThatHoldsPeptidesIsFoundOrChosen() throws IOException {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    sheets.put("Proteins", List.of(List.of("protein", "peptides"), List.of("P1", 12.0)));
    sheets.put("First", PEPTIDES);
    sheets.put("Second", List.of(List.of("A title"), PEPTIDES.get(0), List.of("CCK", "P2", 7.0)));
    Path file = folder.newFile().toPath();
    Workbooks.write(file, sheets);
    assertEquals("[a_1]\nAAK [P1] 5\n", shown(Source.of(file)));
    reading.assertWarned("'Second'");
    reading.sheet = "second";
    assertEquals("[a_1]\nCCK [P2] 7\n", shown(Source.of(file)));
    reading.sheet = "Third";
    String message = assertThrows(InputException.class, () -> shown(Source.of(file))).getMessage();
    assertTrue(message, message.endsWith("The sheets are 'Proteins', 'First', 'Second'."));
  }

  @Test
  public void aPipeIsOpenedOnce() {
    AtomicInteger opened = new AtomicInteger();
    Source pipe =
        new Source() {
          @Override
          public String name() {
            return "pipe";
          }

          @Override
          public InputStream open() throws IOException {
            opened.incrementAndGet();
            return Source.of("", "peptide,a\nAAK,1").open();
          }

          @Override
          public boolean isRepeatable() {
            return false;
          }
        };
    assertEquals("[a]\nAAK [] 1\n", shown(pipe));
    assertEquals(1, opened.get());
  }
}

package org.pepgraph.core.input;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.FastaReader;
import org.pepgraph.core.sequence.HeaderRules;

public class LimitsTest {
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});

  /** A start, and then one byte for ever. */
  private static Source endless(String start, char filler) {
    return new Source() {
      @Override
      public String name() {
        return "endless";
      }

      @Override
      public InputStream open() {
        return new SequenceInputStream(
            new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8)),
            new InputStream() {
              @Override
              public int read() {
                return filler;
              }
            });
      }
    };
  }

  private static void assertRefused(String message, Runnable reading) {
    String actual = assertThrows(InputException.class, reading::run).getMessage();
    assertTrue(actual, actual.startsWith(message));
  }

  @Test
  public void anEndlessEntryOrLineIsRefused() {
    assertRefused(
        "endless, line 2: the sequence of 'P' is longer than ten million",
        () -> FastaReader.read(List.of(endless(">P\n", 'A')), HeaderRules.DEFAULT, QUIET));
    assertRefused(
        "endless, line 1: the header is longer",
        () -> FastaReader.read(List.of(endless(">", 'A')), HeaderRules.DEFAULT, QUIET));
    assertRefused(
        "endless, line 2: the line is longer",
        () -> TextInput.forEachLine(endless("a\r\n", 'b'), QUIET, (text, line) -> {}));
  }

  @Test
  public void aFileThatExpandsWithoutEndIsRefused() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(new byte[5_000_000]);
    }
    Source source = Source.of("bomb.gz", packed.toByteArray());
    assertEquals(5_000_000, new Unpacked(source.open(), source).readAllBytes().length);
    assertThrows(
        InputException.class, new Unpacked(source.open(), source, 1_000_000)::readAllBytes);
  }

  @Test
  public void parquetIsRefusedButNotAListThatStartsWithTheProteinPar1() {
    List<String> names = new ArrayList<>();
    TextInput.forEachLine(Source.of("names", "PAR1\nPAR2"), QUIET, (text, line) -> names.add(text));
    assertEquals(List.of("PAR1", "PAR2"), names);
    assertRefused(
        "report: this is a Parquet file",
        () ->
            TextInput.forEachLine(Source.of("report", "PAR1\025\004"), QUIET, (text, line) -> {}));
  }
}

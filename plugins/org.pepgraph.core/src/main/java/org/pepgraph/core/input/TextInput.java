package org.pepgraph.core.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.pepgraph.core.monitor.Monitor;

/** The one way to open a source: unpacks gzip, finds the encoding and reports progress. */
public final class TextInput {
  private static final int BUFFER = 1 << 16;
  private static final int PEEKED_BYTES = 5;
  private static final int MAX_LINE = 10_000_000;

  /** Leading bytes, read as ISO 8859-1, of formats that are mistaken for text. */
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\003\004",
          "a zip archive or an Excel workbook. Unpack it, or save the sheet as text",
          "\320\317\021\340",
          "an Excel or Word file. Save it as text",
          "BZh9",
          "compressed with bzip2. Unpack it, or use gzip",
          "\3757zX",
          "compressed with xz. Unpack it, or use gzip",
          "(\265/\375",
          "compressed with Zstandard. Unpack it, or use gzip",
          // With the byte that opens its first page, as PAR1 is also the name of a protein.
          "PAR1\025",
          "a Parquet file. Export it as tab-separated text");

  private TextInput() {}

  /**
   * The source's text without its byte-order mark. It may be UTF-8 or UTF-16; bytes that are not
   * UTF-8 are read as Windows-1252, with a warning.
   */
  public static Reader open(Source source, Monitor monitor) throws IOException {
    InputStream in = bytes(source, monitor);
    try {
      String start = peek(in);
      for (Map.Entry<String, String> format : NOT_TEXT.entrySet()) {
        if (start.startsWith(format.getKey())) {
          throw new InputException(source.name() + ": this is " + format.getValue() + ".");
        }
      }
      if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
        return new InputStreamReader(in, StandardCharsets.UTF_16);
      } else if (start.matches("(?s)[^\\x00]\\x00[^\\x00]\\x00.?")) {
        return new InputStreamReader(in, StandardCharsets.UTF_16LE);
      } else if (start.matches("(?s)\\x00[^\\x00]\\x00[^\\x00].?")) {
        return new InputStreamReader(in, StandardCharsets.UTF_16BE);
      } else if (start.startsWith("\357\273\277")) {
        in.skipNBytes(3);
      }
      String warning = " is not UTF-8; its accented letters were read as Windows-1252.";
      return new LenientUtf8Reader(in, () -> monitor.warn(source.name() + warning));
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** Receives a line without its end, and its number from 1. */
  public interface LineSink {
    void line(String text, long number);
  }

  /** Reads a file of names. A line may be long, as all the names may stand in one. */
  public static void forEachLine(Source source, Monitor monitor, LineSink sink) {
    try (Reader in = new BufferedReader(open(source, monitor))) {
      StringBuilder text = new StringBuilder();
      long number = 1;
      int previous = 0;
      for (int c = in.read(); c >= 0; previous = c, c = in.read()) {
        if (c == 0) {
          throw InputException.at(source, number, "this is not a text file.");
        } else if (c == '\r' || (c == '\n' && previous != '\r')) {
          sink.line(text.toString(), number++);
          text.setLength(0);
        } else if (c != '\n' && text.append((char) c).length() > MAX_LINE) {
          throw InputException.at(
              source, number, "the line is longer than ten million characters.");
        }
      }
      sink.line(text.toString(), number);
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
  }

  /** The source held in memory, so that even a pipe can be looked at first and then read. */
  public static Source remembered(Source source, Monitor monitor) {
    try (InputStream in = new Watched(source, monitor)) {
      return Source.of(source.name(), in.readAllBytes());
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
  }

  /** The source's bytes, unpacked if they are gzip. The stream supports marks. */
  public static InputStream bytes(Source source, Monitor monitor) throws IOException {
    InputStream in = new BufferedInputStream(new Watched(source, monitor), BUFFER);
    try {
      return peek(in).startsWith("\037\213")
          ? new BufferedInputStream(new Unpacked(in, source), BUFFER)
          : in;
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(PEEKED_BYTES);
    byte[] start = in.readNBytes(PEEKED_BYTES);
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  private static final class Watched extends FilterInputStream {
    private final Monitor monitor;
    private final String activity;
    private final long size;
    private long done;

    Watched(Source source, Monitor monitor) throws IOException {
      super(source.open());
      this.monitor = monitor;
      this.activity = "Reading " + source.name();
      this.size = source.size();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      monitor.advance(activity, size > 0 ? Math.min(1, (double) done / size) : 0);
      int count = in.read(buffer, offset, length);
      done += Math.max(count, 0);
      return count;
    }

    /** Never 0, on which GZIPInputStream would drop the later members of a piped file. */
    @Override
    public int available() {
      return 1;
    }
  }
}

package org.pepgraph.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;

/**
 * The bytes of a FASTA file that one task reads.
 *
 * @param name the file as the user named it
 * @param firstLine the number of the line at {@code from}
 */
record FastaPart(
    String name, URI uri, SerializableConfiguration hadoop, long from, long to, long firstLine)
    implements Source, Serializable {

  /**
   * What a scan of some bytes found.
   *
   * @param header the offset of the first header that starts a line, or -1
   */
  record Survey(long header, long linesBeforeHeader, long lines) implements Serializable {}

  FastaPart range(long from, long to, long firstLine) {
    return new FastaPart(name, uri, hadoop, from, to, firstLine);
  }

  @Override
  public long size() {
    return to - from;
  }

  @Override
  public InputStream open() throws IOException {
    Path path = new Path(uri);
    FSDataInputStream in = Locations.fileSystem(path, hadoop.value()).open(path);
    try {
      if (from > 0) {
        in.seek(from);
      }
      return BoundedInputStream.builder().setInputStream(in).setMaxCount(size()).get();
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Whether the bytes are the text itself, as they are not in gzip or UTF-16. */
  boolean isSplittable() {
    try (InputStream in = open()) {
      for (byte leading : in.readNBytes(4)) {
        if (leading == 0 || leading == 0x1f || leading == (byte) 0xff) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      throw InputException.reading(this, e);
    }
  }

  Survey survey() throws IOException {
    long header = -1;
    long linesBeforeHeader = 0;
    long lines = 0;
    try (InputStream in = range(Math.max(0, from - 1), to, 0).open()) {
      int previous = from == 0 ? '\n' : in.read();
      long offset = from;
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          byte next = buffer[i];
          if (next == '\r' || (next == '\n' && previous != '\r')) {
            lines++;
          } else if (next == '>' && header < 0 && (previous == '\n' || previous == '\r')) {
            header = offset + i;
            linesBeforeHeader = lines;
          }
          previous = next;
        }
        offset += count;
      }
    }
    return new Survey(header, linesBeforeHeader, lines);
  }
}

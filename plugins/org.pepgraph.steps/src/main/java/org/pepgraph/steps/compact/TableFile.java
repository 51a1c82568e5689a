package org.pepgraph.steps.compact;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.table.IndexedTable;

/**
 * A {@link CompactForm} on disk: the words "Pepgraph table", a byte with the format's version, and
 * a gzip stream of the content. A table that is based on another holds only what it adds.
 */
public final class TableFile {
  private static final byte[] SIGNATURE = "Pepgraph table".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;
  private static final int BUFFER = 1 << 16;

  private TableFile() {}

  /** Writes without compression, which would take longer than computing the table. */
  public static void write(IndexedTable table, Path file, Monitor monitor) throws IOException {
    try (OutputStream out = create(file, Deflater.NO_COMPRESSION, monitor)) {
      Encoder encoder = new Encoder(out);
      TableCodec.write(table, encoder);
      encoder.flush();
    }
  }

  /**
   * Reads a file that {@link #write} or {@link #copy} made, and that is thus known to be sound.
   *
   * @param base the table that it is based on, if any
   */
  public static IndexedTable read(Path file, @Nullable IndexedTable base) throws IOException {
    try (InputStream bytes = Files.newInputStream(file);
        InputStream in = content(bytes)) {
      Decoder decoder = new Decoder(in);
      IndexedTable table = TableCodec.read(decoder, base);
      if (!decoder.isAtEnd()) {
        throw damaged(null);
      }
      return table;
    } catch (EOFException | ZipException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /** Copies a file with or without compression, and refuses one that is damaged or too new. */
  public static void copy(Path from, Path to, boolean compress, Monitor monitor)
      throws IOException {
    int level = compress ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION;
    try (InputStream bytes = Files.newInputStream(from);
        InputStream in = content(bytes);
        OutputStream out = create(to, level, monitor)) {
      in.transferTo(out);
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  private static InputStream content(InputStream file) throws IOException {
    boolean ours = Arrays.equals(SIGNATURE, file.readNBytes(SIGNATURE.length));
    int version = file.read();
    if (!ours || version < 1) {
      throw damaged(null);
    } else if (version > VERSION) {
      throw new IOException(
          "This table was saved by a newer Pepgraph. Update the extension, or run the node again.");
    }
    return new GZIPInputStream(file, BUFFER);
  }

  private static OutputStream create(Path file, int level, Monitor monitor) throws IOException {
    Files.write(file, SIGNATURE);
    Files.write(file, new byte[] {VERSION}, StandardOpenOption.APPEND);
    return new GZIPOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND), BUFFER) {
      {
        def.setLevel(level);
      }

      @Override
      public synchronized void write(byte[] bytes, int from, int count) throws IOException {
        monitor.checkCancelled();
        super.write(bytes, from, count);
      }
    };
  }

  private static IOException damaged(@Nullable Exception cause) {
    return new IOException(
        "The file of this Pepgraph table is damaged. Reset its node and run it again.", cause);
  }
}

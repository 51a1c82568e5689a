package org.pepgraph.core.containers;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The unpacked bytes of a part of a workbook, held to the size and checksum that the zip states.
 */
final class PartBytes extends InputStream {
  private final InputStream in;
  private final ZipEntry entry;
  private final CRC32 crc = new CRC32();
  private long count;
  private long tagStart;

  PartBytes(ZipFile zip, ZipEntry entry) throws IOException {
    this.in = zip.getInputStream(entry);
    this.entry = entry;
  }

  /** Notes that the parser has let go of what it read. It would gather one tag without bound. */
  void startTag() {
    tagStart = count;
  }

  double fraction() {
    return (double) count / Math.max(1, entry.getSize());
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = in.read(into, offset, length);
    if (read < 0) {
      Unreadable.require(count == entry.getSize() && crc.getValue() == entry.getCrc());
    } else {
      count += read;
      crc.update(into, offset, read);
      Unreadable.require(count <= entry.getSize());
      Limit.TAG_BYTES.check(count - tagStart);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

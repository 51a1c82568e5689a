package org.pepgraph.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip, and refuses a file made to expand without end. */
final class Unpacked extends GZIPInputStream {
  private static final long ALWAYS_ALLOWED = 4_000_000_000L;

  /** Search results and sequences shrink by a factor of 3 to 20. */
  private static final int MAX_FACTOR = 200;

  private final Source source;
  private final long alwaysAllowed;
  private long packed;
  private long unpacked;

  Unpacked(InputStream in, Source source) throws IOException {
    this(in, source, ALWAYS_ALLOWED);
  }

  Unpacked(InputStream in, Source source, long alwaysAllowed) throws IOException {
    super(in, 1 << 16);
    this.source = source;
    this.alwaysAllowed = alwaysAllowed;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed += len;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    unpacked += Math.max(count, 0);
    if (unpacked > alwaysAllowed && unpacked > packed * MAX_FACTOR) {
      throw new InputException(
          source.name()
              + ": it unpacks to over 4 GB and over 200 times its size. If that is meant, unpack it first.");
    }
    return count;
  }
}

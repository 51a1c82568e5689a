package org.pepgraph.core.containers;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A stretch of a file. Several can share a channel, as none moves its position. */
final class FileRange extends InputStream {
  /** The channel copies each read through native memory of the same size. */
  private static final int BLOCK = 1 << 20;

  private final FileChannel channel;
  private final long end;
  private long position;

  private FileRange(FileChannel channel, long start, long end) {
    this.channel = channel;
    this.position = start;
    this.end = end;
  }

  static InputStream of(FileChannel channel, long start, long end) {
    return new BufferedInputStream(new FileRange(channel, start, end), 2048);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position >= end) {
      return -1;
    }
    int wanted = (int) Math.min(Math.min(length, BLOCK), end - position);
    int read = channel.read(ByteBuffer.wrap(into, offset, wanted), position);
    position += Math.max(read, 0);
    return read;
  }
}

package org.pepgraph.steps.compact;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes numbers and texts for a {@link Decoder}. Small numbers of either sign take one byte. */
final class Encoder {
  private static final int LONGEST_NUMBER = 10;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  Encoder(OutputStream out) {
    this.out = out;
  }

  /** In zigzag and base 128, as Protocol Buffers writes a sint64. */
  void number(long value) throws IOException {
    if (used > buffer.length - LONGEST_NUMBER) {
      flush();
    }
    long rest = value << 1 ^ value >> 63;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      buffer[used++] = (byte) (rest | 0x80);
    }
    buffer[used++] = (byte) rest;
  }

  /** The first {@code count} values, each as its step from the one before. */
  void numbers(int[] values, int count) throws IOException {
    number(count);
    long previous = 0;
    for (int i = 0; i < count; i++) {
      number(values[i] - previous);
      previous = values[i];
    }
  }

  void numbers(int[] values) throws IOException {
    numbers(values, values.length);
  }

  void bytes(byte[] bytes, int count) throws IOException {
    number(count);
    for (int from = 0, part; from < count; from += part) {
      if (used == buffer.length) {
        flush();
      }
      part = Math.min(count - from, buffer.length - used);
      System.arraycopy(bytes, from, buffer, used, part);
      used += part;
    }
  }

  void text(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    bytes(bytes, bytes.length);
  }

  void texts(List<String> texts) throws IOException {
    number(texts.size());
    for (String text : texts) {
      text(text);
    }
  }

  void flush() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }
}

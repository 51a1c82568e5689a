package org.pepgraph.steps.compact;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads what an {@link Encoder} wrote. */
final class Decoder {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int next;
  private int end;

  Decoder(InputStream in) {
    this.in = in;
  }

  long number() throws IOException {
    long zigzag = 0;
    for (int shift = 0; ; shift += 7) {
      require();
      byte part = buffer[next++];
      zigzag |= (part & 0x7FL) << shift;
      if (part >= 0) {
        return zigzag >>> 1 ^ -(zigzag & 1);
      }
    }
  }

  int integer() throws IOException {
    return Math.toIntExact(number());
  }

  int[] numbers() throws IOException {
    int[] values = new int[integer()];
    long value = 0;
    for (int i = 0; i < values.length; i++) {
      value += number();
      values[i] = Math.toIntExact(value);
    }
    return values;
  }

  byte[] bytes() throws IOException {
    byte[] bytes = new byte[integer()];
    for (int to = 0, part; to < bytes.length; to += part) {
      require();
      part = Math.min(bytes.length - to, end - next);
      System.arraycopy(buffer, next, bytes, to, part);
      next += part;
    }
    return bytes;
  }

  String text() throws IOException {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  List<String> texts() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      texts.add(text());
    }
    return List.copyOf(texts);
  }

  /** Whether nothing is left. Asking has the stream below verify its checksum. */
  boolean isAtEnd() throws IOException {
    return next == end && in.read() < 0;
  }

  private void require() throws IOException {
    if (next == end) {
      next = 0;
      end = in.readNBytes(buffer, 0, buffer.length);
      if (end == 0) {
        throw new EOFException();
      }
    }
  }
}

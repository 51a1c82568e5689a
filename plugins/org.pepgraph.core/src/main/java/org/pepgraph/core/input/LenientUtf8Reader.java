package org.pepgraph.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8, and any byte that is not UTF-8 as Windows-1252, without a second pass. */
final class LenientUtf8Reader extends Reader {
  private final InputStream in;
  private final Runnable onFirstFallback;
  private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private boolean ended;
  private boolean fellBack;

  LenientUtf8Reader(InputStream in, Runnable onFirstFallback) {
    this.in = in;
    this.onFirstFallback = onFirstFallback;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
    // No byte gives more than one char, so the chars cannot overflow.
    chars.clear();
    copyAscii();
    while (decoder.decode(bytes, chars, ended).isError()) {
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      if (!fellBack) {
        fellBack = true;
        onFirstFallback.run();
      }
    }
    chars.flip();
  }

  /** One pass, where the decoder takes two until the optimising compiler has reached it. */
  private void copyAscii() {
    byte[] from = bytes.array();
    char[] to = chars.array();
    int end = bytes.limit();
    int i = 0;
    for (; i < end && from[i] >= 0; i++) {
      to[i] = (char) from[i];
    }
    bytes.position(i);
    chars.position(i);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

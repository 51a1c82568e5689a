package org.pepgraph.core.containers;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;

/** Unpacks Parquet pages in pure Java, so that no native library has to be loaded. */
final class Codecs {
  private final Map<CompressionCodec, Decompressor> made = new HashMap<>();

  /** Unpacks all of {@code packed} from {@code start} on, which must give {@code size} bytes. */
  byte[] unpack(CompressionCodec codec, byte[] packed, int start, int size) throws IOException {
    int length = packed.length - start;
    if (codec == CompressionCodec.UNCOMPRESSED || size == 0) {
      Unreadable.require(size == length || size == 0);
      return start == 0 && size > 0 ? packed : Arrays.copyOfRange(packed, start, start + size);
    }
    byte[] page = new byte[size];
    if (codec == CompressionCodec.GZIP) {
      try (InputStream in =
          new GZIPInputStream(new ByteArrayInputStream(packed, start, length), 8192)) {
        Unreadable.require(in.readNBytes(page, 0, size) == size && in.read() < 0);
      }
      return page;
    }
    Decompressor decompressor = made.computeIfAbsent(codec, Codecs::decompressor);
    ByteBuffer blocks = ByteBuffer.wrap(packed, start, length);
    if (codec == CompressionCodec.LZ4 && isFramed(blocks.slice(), size)) {
      int filled = 0;
      while (blocks.hasRemaining()) {
        int unpacked = blocks.getInt();
        int stored = blocks.getInt();
        filled +=
            decompressor.decompress(packed, blocks.position(), stored, page, filled, unpacked);
        blocks.position(blocks.position() + stored);
      }
      Unreadable.require(filled == size);
    } else {
      Unreadable.require(decompressor.decompress(packed, start, length, page, 0, size) == size);
    }
    return page;
  }

  /** Under the old name LZ4, some writers put Hadoop's two lengths before each block. */
  private static boolean isFramed(ByteBuffer blocks, int size) {
    long total = 0;
    while (blocks.remaining() >= 2 * Integer.BYTES) {
      total += Integer.toUnsignedLong(blocks.getInt());
      int stored = blocks.getInt();
      if (stored < 0 || stored > blocks.remaining()) {
        return false;
      }
      blocks.position(blocks.position() + stored);
    }
    return total == size && !blocks.hasRemaining();
  }

  private static Decompressor decompressor(CompressionCodec codec) {
    return switch (codec) {
      case SNAPPY -> new SnappyDecompressor();
      case ZSTD -> new ZstdDecompressor();
      case LZ4, LZ4_RAW -> new Lz4Decompressor();
      default ->
          throw new Unreadable(
              "it is compressed with " + codec + ". Export it with Snappy, ZSTD, gzip or LZ4.");
    };
  }
}

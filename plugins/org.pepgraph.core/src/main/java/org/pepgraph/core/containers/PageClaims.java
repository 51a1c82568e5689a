package org.pepgraph.core.containers;

import java.io.IOException;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesReader;

/**
 * Checks the counts inside a page, for which the library's decoders allocate unseen, and adds up
 * what they will take. The layouts are those of Encodings.md in parquet-format.
 */
final class PageClaims {
  /** Writers fill up the last run or block of a page. */
  private static final int PADDING = 1 << 16;

  private final int count;
  private long bytes;

  PageClaims(int count) {
    this.count = count;
  }

  long bytes() {
    return bytes;
  }

  /** Passes over the levels at the start of a page of version 1. */
  void levels(ByteBufferInputStream in, Encoding encoding, int highest) throws IOException {
    int width = BytesUtils.getWidthFromMaxInt(highest);
    if (width > 0 && encoding == Encoding.RLE) {
      runs(in.sliceStream(BytesUtils.readIntLittleEndian(in)), width);
    } else if (width > 0) {
      Unreadable.require(encoding.name().equals("BIT_PACKED"));
      in.skipFully(((long) count * width + 7) / 8);
    }
  }

  void values(ByteBufferInputStream in, Encoding encoding) throws IOException {
    int size = in.available();
    if (size == 0) {
      return;
    } else if (encoding.usesDictionary()) {
      runs(in, in.read());
    } else if (encoding == Encoding.RLE) {
      levels(in, encoding, 1);
    } else if (encoding == Encoding.DELTA_BYTE_ARRAY) {
      int prefixes = deltas(in);
      DeltaBinaryPackingValuesReader lengths = new DeltaBinaryPackingValuesReader();
      lengths.initFromPage(count, in);
      for (int i = 0; i < prefixes; i++) {
        int length = lengths.readInteger();
        Unreadable.require(length >= 0 && length <= size);
      }
      deltas(in);
    } else if (encoding == Encoding.DELTA_BINARY_PACKED
        || encoding == Encoding.DELTA_LENGTH_BYTE_ARRAY) {
      deltas(in);
    } else if (encoding == Encoding.BYTE_STREAM_SPLIT) {
      bytes += size;
    }
  }

  /** Passes over runs that are either one repeated value or groups of eight packed ones. */
  void runs(ByteBufferInputStream in, int width) throws IOException {
    Unreadable.require(width <= Integer.SIZE);
    long longest = 0;
    for (long left = count; left > 0 && in.available() > 0; ) {
      int header = BytesUtils.readUnsignedVarInt(in);
      long length = Integer.toUnsignedLong(header) >>> 1;
      if ((header & 1) == 0) {
        left -= length;
        in.skip((width + 7) / 8);
      } else {
        Unreadable.require(length > 0 && 8 * length <= left + PADDING);
        longest = Math.max(longest, length);
        left -= 8 * length;
        in.skip(length * width);
      }
    }
    bytes += longest * (8L * Integer.BYTES + width);
  }

  /** Looks at the header of delta-packed numbers, and gives their count. */
  private int deltas(ByteBufferInputStream in) throws IOException {
    in.mark(in.available());
    int block = BytesUtils.readUnsignedVarInt(in);
    int parts = BytesUtils.readUnsignedVarInt(in);
    int total = BytesUtils.readUnsignedVarInt(in);
    in.reset();
    Unreadable.require(block > 0 && block <= PADDING && parts > 0 && parts <= block);
    Unreadable.require(total >= 0 && total <= count);
    long needed = (long) Long.BYTES * total;
    new HeapShare().take(needed);
    bytes += needed;
    return total;
  }
}

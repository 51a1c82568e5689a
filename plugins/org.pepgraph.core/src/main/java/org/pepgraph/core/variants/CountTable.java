package org.pepgraph.core.variants;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Unbounded counts of paths by missed cleavages, variants and length.
 *
 * <p>Counting adds one table to another for every link, so all counts lie in one array, as digits
 * of 32 bits in longs. A sum is then a plain loop, and carries wait until the table is read.
 */
final class CountTable {
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;

  /**
   * The highest value kept on each axis; paths beyond it are dropped. An axis with {@link
   * Bounds#NO_LIMIT} is ignored, and all paths stay at its 0.
   */
  record Axes(int missedCleavages, int variants, int length) {
    long cells() {
      return (long) size(missedCleavages) * size(variants) * size(length);
    }
  }

  private final Axes axes;
  private final int missedSize;
  private final int variantSize;
  private final int lengthSize;
  private int width;
  private long[] digits;

  CountTable(Axes axes) {
    this(axes, 1, new long[Math.toIntExact(axes.cells())]);
  }

  private CountTable(Axes axes, int width, long[] digits) {
    this.axes = axes;
    this.missedSize = size(axes.missedCleavages());
    this.variantSize = size(axes.variants());
    this.lengthSize = size(axes.length());
    this.width = width;
    this.digits = digits;
  }

  private static int size(int highest) {
    return highest == Bounds.NO_LIMIT ? 1 : highest + 1;
  }

  private static int step(int highest, int amount) {
    return highest == Bounds.NO_LIMIT ? 0 : amount;
  }

  CountTable copy() {
    return new CountTable(axes, width, digits.clone());
  }

  /** Adds one path, or with -1 takes one away. */
  void add(int paths, int missedCleavages, int variants, int length) {
    int m = step(axes.missedCleavages(), missedCleavages);
    int v = step(axes.variants(), variants);
    int l = step(axes.length(), length);
    if (m < missedSize && v < variantSize && l < lengthSize) {
      digits[((m * variantSize + v) * lengthSize + l) * width] += paths;
    }
  }

  /** Adds the paths of a carried table, each extended by the given amounts. */
  void add(CountTable other, int missedCleavages, int variants, int length) {
    widen(other.width);
    other.widen(width);
    int m = step(axes.missedCleavages(), missedCleavages);
    int v = step(axes.variants(), variants);
    int l = step(axes.length(), length);
    long[] from = other.digits;
    long[] to = digits;
    int shift = ((m * variantSize + v) * lengthSize + l) * width;
    for (int missed = 0; missed < missedSize - m; missed++) {
      for (int variant = 0; variant < variantSize - v; variant++) {
        int start = (missed * variantSize + variant) * lengthSize * width;
        int end = start + (lengthSize - l) * width;
        for (int i = start; i < end; i++) {
          to[i + shift] += from[i];
        }
      }
    }
  }

  /**
   * Passes the carries on; the top digit keeps the sign. A table has room for 2^30 additions
   * between two calls.
   */
  void carry() {
    for (int top = width - 1; top < digits.length; top += width) {
      for (int i = top - width + 1; i < top; i++) {
        digits[i + 1] += digits[i] >> DIGIT_BITS;
        digits[i] &= DIGIT_MASK;
      }
      if (digits[top] > DIGIT_MASK || digits[top] < -DIGIT_MASK) {
        widen(width + 1);
        carry();
        return;
      }
    }
  }

  private void widen(int newWidth) {
    if (newWidth > width) {
      int cells = digits.length / width;
      long[] wider = new long[Math.multiplyExact(cells, newWidth)];
      for (int cell = 0; cell < cells; cell++) {
        System.arraycopy(digits, cell * width, wider, cell * newWidth, width);
      }
      digits = wider;
      width = newWidth;
    }
  }

  /** The counts, with the length changing fastest. */
  List<BigInteger> counts() {
    carry();
    List<BigInteger> counts = new ArrayList<>();
    for (int start = 0; start < digits.length; start += width) {
      ByteBuffer bytes = ByteBuffer.allocate((width + 1) * Integer.BYTES);
      bytes.putLong(digits[start + width - 1]);
      for (int i = width - 2; i >= 0; i--) {
        bytes.putInt((int) digits[start + i]);
      }
      counts.add(new BigInteger(bytes.array()));
    }
    return counts;
  }
}

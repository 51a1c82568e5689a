package org.pepgraph.core.reading;

import it.unimi.dsi.fastutil.HashCommon;

/** 64-bit hashes that stand for signals, which are too many to keep by name. */
final class Fingerprints {
  private Fingerprints() {}

  static long of(long hash, String text) {
    long letters = text.length();
    for (int i = 0; i < text.length(); i++) {
      letters = (Long.rotateLeft(letters, 23) ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
    }
    return of(hash, letters);
  }

  static long of(long hash, long more) {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(hash + 1) ^ more);
  }

  static long of(long hash, double[] values) {
    long all = hash;
    for (double value : values) {
      all = of(all, Double.doubleToLongBits(value));
    }
    return all;
  }
}

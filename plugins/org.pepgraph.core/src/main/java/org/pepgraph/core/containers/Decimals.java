package org.pepgraph.core.containers;

import java.math.BigDecimal;
import java.math.MathContext;

/** Binary numbers as the decimals that a text export of them would hold. */
final class Decimals {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimals() {}

  /**
   * The shortest decimal that rounds to the float. A cast would turn a q-value of 0.05 into
   * 0.0500000007, which fails a threshold of 0.05.
   */
  static double widen(float value) {
    if (value == 0 || !Float.isFinite(value)) {
      return value;
    }
    // The decimal exponent, or one less: 1233 / 4096 is the logarithm of 2.
    int exponent = (Math.getExponent(value) * 1233) >> 12;
    if (exponent < -14 || exponent > 22) {
      return widenSlowly(value);
    }
    // Rounding to at most six digits finds any shorter form too.
    for (int places = 4 - exponent; places <= 8 - exponent; places++) {
      double rounded =
          places >= 0
              ? Math.rint(value * POWERS[places]) / POWERS[places]
              : Math.rint(value / POWERS[-places]) * POWERS[-places];
      if ((float) rounded == value) {
        return rounded;
      }
    }
    return widenSlowly(value);
  }

  static double widenSlowly(float value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 6; ; digits++) {
      double rounded = exact.round(new MathContext(digits)).doubleValue();
      if ((float) rounded == value) {
        return rounded;
      }
    }
  }

  /** An IEEE half-precision number, which Java 17 has no method for. */
  static double ofHalf(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return bits < 0 ? -size : size;
  }

  /** A whole number without decimals, and NaN as nothing. */
  static String text(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e18;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }
}

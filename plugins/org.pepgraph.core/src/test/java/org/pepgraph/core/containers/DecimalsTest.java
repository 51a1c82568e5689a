package org.pepgraph.core.containers;

import static org.junit.Assert.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.Test;

public class DecimalsTest {
  @Test
  public void aFloatBecomesTheDecimalThatItWasMadeFrom() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      String decimal = random.nextInt(1_000_000) + "e" + (random.nextInt(60) - 35);
      assertEquals(
          decimal, Double.parseDouble(decimal), Decimals.widen(Float.parseFloat(decimal)), 0);
    }
  }

  @Test
  public void anyFloatKeepsItsValueAndGetsNoMoreDigitsThanItNeeds() {
    Random random = new Random(2);
    for (int i = 0; i < 50_000; i++) {
      float value = Float.intBitsToFloat(random.nextInt());
      if (Float.isFinite(value)) {
        assertEquals(value, (float) Decimals.widen(value), 0);
        assertEquals(digits(Decimals.widenSlowly(value)), digits(Decimals.widen(value)));
      }
    }
  }

  private static int digits(double value) {
    return new BigDecimal(value).round(new MathContext(12)).stripTrailingZeros().precision();
  }

  @Test
  public void halfPrecisionIsExact() {
    assertEquals(-2, Decimals.ofHalf((short) 0xc000), 0);
    assertEquals(65504, Decimals.ofHalf((short) 0x7bff), 0);
    assertEquals(0x1p-24, Decimals.ofHalf((short) 1), 0);
  }
}

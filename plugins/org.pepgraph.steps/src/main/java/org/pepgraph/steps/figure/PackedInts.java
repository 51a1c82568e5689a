package org.pepgraph.steps.figure;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Numbers that are not negative, as text of five bits a character, lowest first. A number's last
 * character is from {@code 0} on and the others from {@code ]} on, so JSON need escape none.
 */
final class PackedInts {
  private static final int LAST = '0';
  private static final int MORE = ']';

  private PackedInts() {}

  static String pack(int[] numbers) {
    StringBuilder text = new StringBuilder(numbers.length + numbers.length / 2);
    for (int number : numbers) {
      int rest = number;
      for (; rest > 31; rest >>>= 5) {
        text.append((char) (MORE + (rest & 31)));
      }
      text.append((char) (LAST + rest));
    }
    return text.toString();
  }

  static int[] unpack(String text) {
    IntArrayList numbers = new IntArrayList(text.length());
    int number = 0;
    int shift = 0;
    for (int i = 0; i < text.length(); i++) {
      char digit = text.charAt(i);
      if (digit >= MORE) {
        number |= (digit - MORE) << shift;
        shift += 5;
      } else {
        numbers.add(number | (digit - LAST) << shift);
        number = 0;
        shift = 0;
      }
    }
    return numbers.toIntArray();
  }
}

package org.pepgraph.core.incidence;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pepgraph.core.input.InputException;

/** Peptides as stretches of one byte array, at five bytes each. Immutable once built. */
public final class PeptideList {
  /** Stands for a size that does not fit a byte. Those are kept in a map, at a higher cost. */
  public static final int LONG = 255;

  private byte[] text;
  private int[] offsets;
  private byte[] sizes;
  private int count;
  private final Int2IntOpenHashMap longSizes = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap otherLengths = new Int2IntOpenHashMap();

  /** Whether both maps are empty, which spares millions of look-ups. */
  private boolean plain = true;

  private int shortest = Integer.MAX_VALUE;
  private int longest;

  private PeptideList(byte[] text) {
    this.text = text;
    this.offsets = new int[0];
    this.sizes = new byte[0];
  }

  public int count() {
    return count;
  }

  public String name(int peptide) {
    return new String(text, offsets[peptide], size(peptide), StandardCharsets.UTF_8);
  }

  /** The number of residues, which is less than the name's length if that holds modifications. */
  public int length(int peptide) {
    int size = sizes[peptide] & 0xFF;
    return plain ? size : unusualLength(peptide);
  }

  /** Whether every peptide has a length within these inclusive bounds. */
  public boolean allWithin(int minLength, int maxLength) {
    return shortest >= minLength && longest <= maxLength;
  }

  private int unusualLength(int peptide) {
    return otherLengths.getOrDefault(peptide, size(peptide));
  }

  /** The UTF-8 text in which the names lie. The array is shared and must not be changed. */
  public byte[] text() {
    return text;
  }

  /** Where a name starts in {@link #text}. */
  public int offset(int peptide) {
    return offsets[peptide];
  }

  /** The bytes of a name. */
  public int size(int peptide) {
    int size = sizes[peptide] & 0xFF;
    return size < LONG ? size : longSizes.get(peptide);
  }

  /** Sorts peptides by name. */
  public void sort(int[] peptides) {
    // Sorting by the first letters beforehand saves most of the scattered reads.
    long[] keyed = new long[peptides.length];
    Arrays.setAll(keyed, i -> (long) prefix(peptides[i]) << 32 | peptides[i]);
    Arrays.parallelSort(keyed);
    Arrays.setAll(peptides, i -> (int) keyed[i]);
    int from = 0;
    for (int to = 1; to <= keyed.length; to++) {
      if (to == keyed.length || keyed[to] >> 32 != keyed[from] >> 32) {
        IntArrays.quickSort(peptides, from, to, this::compare);
        from = to;
      }
    }
  }

  /** All peptides in the order of their names. */
  public int[] sorted() {
    int[] order = IntStream.range(0, count).toArray();
    sort(order);
    return order;
  }

  private int prefix(int peptide) {
    int prefix = 0;
    for (int i = 0; i < 4; i++) {
      prefix = prefix << 8 | (i < size(peptide) ? text[offsets[peptide] + i] & 0xFF : 0);
    }
    return prefix ^ Integer.MIN_VALUE;
  }

  /** Compares two peptides by name. */
  public int compare(int a, int b) {
    return Arrays.compareUnsigned(
        text, offsets[a], offsets[a] + size(a), text, offsets[b], offsets[b] + size(b));
  }

  private void reserve(int capacity) {
    if (capacity > offsets.length) {
      offsets = Arrays.copyOf(offsets, capacity);
      sizes = Arrays.copyOf(sizes, capacity);
    }
  }

  private int add(int offset, int size, int length) {
    if (count == offsets.length) {
      reserve(Math.addExact(count, 16 + count / 2));
    }
    offsets[count] = offset;
    sizes[count] = (byte) Math.min(size, LONG);
    if (size >= LONG) {
      longSizes.put(count, size);
      plain = false;
    }
    if (length != size) {
      otherLengths.put(count, length);
      plain = false;
    }
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);
    return count++;
  }

  /** Collects peptides that lie within given residues. */
  public static final class Stretches {
    private final PeptideList list;

    public Stretches(byte[] residues) {
      list = new PeptideList(residues);
    }

    public void reserve(int capacity) {
      list.reserve(capacity);
    }

    public int count() {
      return list.count;
    }

    public void add(int offset, int length) {
      list.add(offset, length, length);
    }

    /** Adds a name of {@code size} bytes that stands for {@code length} residues. */
    public void add(int offset, int size, int length) {
      list.add(offset, size, length);
    }

    public PeptideList build() {
      return list;
    }
  }

  /** Collects peptides by name, each name once. */
  public static final class Names {
    private final PeptideList list = new PeptideList(new byte[1024]);
    private final HashIndex index = new HashIndex();
    private int used;

    /** Returns the peptide's number, which is the next one if the name is new. */
    public int add(String name, int length) {
      byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
      int number = index.findOrAdd(name.hashCode(), known -> holds(known, bytes));
      if (number < list.count) {
        return number;
      }
      if (bytes.length > Integer.MAX_VALUE - 8 - used) {
        throw new InputException("The peptides have more than 2^31 letters in all.");
      }
      list.text = ByteArrays.grow(list.text, used + bytes.length, used);
      System.arraycopy(bytes, 0, list.text, used, bytes.length);
      used += bytes.length;
      return list.add(used - bytes.length, bytes.length, length);
    }

    private boolean holds(int peptide, byte[] name) {
      int start = list.offsets[peptide];
      return Arrays.equals(list.text, start, start + list.size(peptide), name, 0, name.length);
    }

    public PeptideList build() {
      return list;
    }
  }
}

package org.pepgraph.core.variants;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.pepgraph.core.monitor.Monitor;

/** How many peptides one entry has. It keeps no graph and no sequence: a few hundred bytes. */
public final class SearchSpace {
  /** Orders by accession, and entries that share one by their counts. */
  public static final Comparator<SearchSpace> ORDER =
      Comparator.comparing(SearchSpace::accession).thenComparing(s -> s.packed, Arrays::compare);

  private static final int LONG_COUNT = 255;

  /** The totals that are counted. All but the bounded one have no bound. */
  public enum Total {
    /** With the chosen features. */
    ALL,
    /** With the chosen features, within the bounds. */
    BOUNDED,
    /** With no feature. */
    NO_FEATURES,
    /** With VAR_SEQ alone, if it is chosen. */
    ISOFORMS_ONLY,
    /** With those of VARIANT, MUTAGEN and CONFLICT that are chosen. */
    VARIANTS_ONLY
  }

  private final String accession;
  private final String name;
  private final int length;
  private final int isoforms;
  private final int variants;

  /** The totals and then the counts by each measure, each as its size and its bytes. */
  private final byte[] packed;

  private final Map<PathCounter.Measure, Integer> highest;

  /**
   * Counts an entry.
   *
   * @param highest for each measure, the highest value to count on its own
   */
  public SearchSpace(
      UniProtEntry entry,
      LinkRule rule,
      Bounds bounds,
      Map<PathCounter.Measure, Integer> highest,
      Monitor monitor) {
    this.accession = entry.accession();
    this.name = entry.name();
    this.length = entry.sequence().length();
    this.isoforms = entry.isoforms().size();
    this.variants = entry.with(FeatureType::isVariant).features().size();
    this.highest = highest;
    PathCounter counter = new PathCounter(ProteinGraph.of(entry, rule), monitor);
    BigInteger all = counter.total();
    List<BigInteger> counts = new ArrayList<>(List.of(all, counter.within(bounds)));
    // Most entries lack isoforms or variants, so several of these parts are the same.
    Map<Integer, BigInteger> totals = new HashMap<>(Map.of(makeUp(entry), all));
    for (Predicate<FeatureType> types :
        List.<Predicate<FeatureType>>of(
            type -> false, type -> type == FeatureType.VAR_SEQ, FeatureType::isVariant)) {
      UniProtEntry part = entry.with(types);
      counts.add(
          totals.computeIfAbsent(
              makeUp(part), key -> new PathCounter(ProteinGraph.of(part, rule), monitor).total()));
    }
    for (PathCounter.Measure measure : PathCounter.Measure.values()) {
      List<BigInteger> some = counter.by(measure, Objects.requireNonNull(highest.get(measure)));
      counts.addAll(some);
      counts.add(all.subtract(PathCounter.sum(some)));
    }
    this.packed = pack(counts);
  }

  /** Tells the parts of one entry apart, as each has all its isoforms or none. */
  private static int makeUp(UniProtEntry part) {
    return 2 * part.features().size() + Math.min(1, part.isoforms().size());
  }

  private static byte[] pack(List<BigInteger> counts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (BigInteger count : counts) {
      byte[] bytes = count.toByteArray();
      out.write(Math.min(bytes.length, LONG_COUNT));
      if (bytes.length >= LONG_COUNT) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      }
      out.writeBytes(bytes);
    }
    return out.toByteArray();
  }

  private List<BigInteger> unpack(int from, int count) {
    List<BigInteger> counts = new ArrayList<>(count);
    ByteBuffer in = ByteBuffer.wrap(packed);
    for (int i = 0; i < from + count; i++) {
      int size = Byte.toUnsignedInt(in.get());
      size = size < LONG_COUNT ? size : in.getInt();
      if (i >= from) {
        counts.add(new BigInteger(packed, in.position(), size));
      }
      in.position(in.position() + size);
    }
    return counts;
  }

  public String accession() {
    return accession;
  }

  public String name() {
    return name;
  }

  /** That of the canonical sequence. */
  public int length() {
    return length;
  }

  public int isoforms() {
    return isoforms;
  }

  public int variants() {
    return variants;
  }

  public BigInteger paths(Total total) {
    return unpack(List.of(Total.values()).indexOf(total), 1).get(0);
  }

  /** The paths for each value from 0 to the highest, and last those with a higher one. */
  public List<BigInteger> by(PathCounter.Measure measure) {
    int from = Total.values().length;
    for (PathCounter.Measure other : PathCounter.Measure.values()) {
      from += other.compareTo(measure) < 0 ? size(other) : 0;
    }
    return unpack(from, size(measure));
  }

  private int size(PathCounter.Measure measure) {
    return Objects.requireNonNull(highest.get(measure)) + 2;
  }

  /** A count for a sentence: all digits up to a trillion, then as in 9.5e42. */
  public static String rounded(BigInteger count) {
    return count.compareTo(BigInteger.TEN.pow(12)) < 0
        ? String.format(Locale.ROOT, "%,d", count)
        : String.format(Locale.ROOT, "%.1e", new BigDecimal(count)).replace("e+", "e");
  }

  /** The logarithm of a positive count, which may be too large for a double. */
  public static double log10(BigInteger count) {
    int dropped = Math.max(0, count.bitLength() - Double.MAX_EXPONENT);
    return Math.log10(count.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
  }
}

package org.pepgraph.core.peptides;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;

/**
 * Finds the rows that only repeat a measurement for a further protein, as in a table with one row
 * per peptide and protein. Equal rows of one protein are separate measurements, so a measurement
 * counts as often as the protein with the most such rows has it, in any row order.
 */
public final class ProteinRepeats {

  /** By fingerprint, as the rows are too many to keep. */
  private final Long2IntOpenHashMap counted = new Long2IntOpenHashMap();

  private final Long2IntOpenHashMap seenOfProteins = new Long2IntOpenHashMap();

  /**
   * Notes a row, and tells whether its intensities have been counted already.
   *
   * @param run tells the samples of a long table apart
   */
  public boolean repeats(String peptide, int run, double[] intensities, List<String> proteins) {
    long measurement = mixed(run, peptide);
    boolean any = false;
    for (double intensity : intensities) {
      measurement = mixed(measurement, Double.doubleToLongBits(intensity));
      any |= intensity != 0 && !Double.isNaN(intensity);
    }
    if (!any || proteins.isEmpty()) {
      return false;
    }
    long row = measurement;
    for (String protein : proteins) {
      row = mixed(row, protein);
    }
    if (seenOfProteins.addTo(row, 1) < counted.get(measurement)) {
      return true;
    }
    counted.addTo(measurement, 1);
    return false;
  }

  private static long mixed(long hash, String text) {
    long letters = 0;
    for (int i = 0; i < text.length(); i++) {
      letters = (letters + text.charAt(i)) * 0x9E3779B97F4A7C15L;
    }
    return mixed(hash, letters);
  }

  /** A fingerprint with one more value. */
  public static long mixed(long hash, long more) {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(hash + 1) ^ more);
  }
}

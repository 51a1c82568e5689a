package org.pepgraph.core.digest;

import java.util.ArrayList;
import java.util.List;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/** The proteins from {@code first} up to {@code end}, which one thread digests. */
record Slice(int first, int end, long residues) {
  private static final int SAMPLES = 16;
  private static final double GOLDEN_RATIO = 1.618033988749895;

  /** So many slices, with about equally many residues as far as the proteins allow. */
  static List<Slice> of(List<Protein> proteins, int count) {
    long left = 0;
    for (Protein protein : proteins) {
      left += protein.length();
    }
    List<Slice> slices = new ArrayList<>();
    int end = 0;
    for (int open = count; open > 0; open--) {
      int first = end;
      long residues = 0;
      while (end < proteins.size() && residues * open <= left) {
        residues += proteins.get(end++).length();
      }
      slices.add(new Slice(first, end, residues));
      left -= residues;
    }
    return slices;
  }

  /**
   * Estimates the occurrences. It samples residues, not proteins, so that a long protein cannot be
   * missed among short ones; and at uneven steps, so that no period in their order misleads it.
   */
  double occurrences(Proteome proteome, Digestion digestion, Monitor monitor) {
    Cutter cutter = new Cutter(digestion, proteome.residues());
    double densities = 0;
    int sample = 0;
    long passed = 0;
    for (Protein protein : proteome.proteins().subList(first, end)) {
      passed += protein.length();
      int before = sample;
      while (sample < SAMPLES && position(sample) < passed) {
        sample++;
      }
      if (sample > before) {
        monitor.checkCancelled();
        densities += (double) (sample - before) * cutter.count(protein) / protein.length();
      }
    }
    return densities / SAMPLES * residues;
  }

  private double position(int sample) {
    return (sample + (first + sample) * GOLDEN_RATIO % 1) * residues / SAMPLES;
  }
}

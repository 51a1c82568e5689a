package org.pepgraph.core.quant.mixture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pepgraph.core.quant.Observed;

/** The peptide values of one component, less their overall level so that all fits start near 0. */
final class Measurements {
  final int proteins;
  final int samples;
  final int[][] proteinsOfNode;
  final int[] nodeOfPeptide;
  final double[][] values;
  final int[] observed;
  final double level;

  /** By peptide node and sample: whether any of its peptides has a value. */
  private final boolean[][] present;

  /** Every peptide has a value in at least one sample. */
  Measurements(int proteins, int[][] proteinsOfNode, int[] nodeOfPeptide, double[][] values) {
    this.proteins = proteins;
    this.samples = values[0].length;
    this.proteinsOfNode = proteinsOfNode;
    this.nodeOfPeptide = nodeOfPeptide;
    double mean = Arrays.stream(values).mapToDouble(Observed::mean).average().orElseThrow();
    this.level = mean;
    this.values = Arrays.stream(values).map(v -> Observed.minus(v, mean)).toArray(double[][]::new);
    this.observed = Arrays.stream(values).mapToInt(Observed::count).toArray();
    present = new boolean[proteinsOfNode.length][samples];
    for (int i = 0; i < values.length; i++) {
      for (int s = 0; s < samples; s++) {
        present[nodeOfPeptide[i]][s] |= !Double.isNaN(values[i][s]);
      }
    }
  }

  /** Whether a peptide is missing with all of its node. Beside a value, a gap says little. */
  boolean isAbsent(int peptide, int sample) {
    return !present[nodeOfPeptide[peptide]][sample];
  }

  /** Peptides that all measure one thing. */
  static Measurements single(double[][] values) {
    return new Measurements(1, new int[][] {{0}}, new int[values.length], values);
  }

  int peptides() {
    return values.length;
  }

  /** A peptide's mean log2 value, on the scale of the input. */
  double intensity(int peptide) {
    return Observed.mean(values[peptide]) + level;
  }

  int sharing(int peptide) {
    return proteinsOfNode[nodeOfPeptide[peptide]].length;
  }

  /** A protein's place among those of a peptide, or a negative number. */
  int place(int peptide, int protein) {
    return Arrays.binarySearch(proteinsOfNode[nodeOfPeptide[peptide]], protein);
  }

  IntStream peptidesOf(int protein) {
    return IntStream.range(0, peptides()).filter(peptide -> place(peptide, protein) >= 0);
  }

  /** The samples in which a protein has a peptide. */
  BitSet seen(int protein) {
    BitSet seen = new BitSet();
    for (int peptide : peptidesOf(protein).toArray()) {
      for (int s = 0; s < samples; s++) {
        if (!Double.isNaN(values[peptide][s])) {
          seen.set(s);
        }
      }
    }
    return seen;
  }
}

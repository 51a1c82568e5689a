package org.pepgraph.core.quant;

import java.util.Comparator;
import java.util.List;

/**
 * One peptide's values, one per sample.
 *
 * @param proteins sorted accessions; empty before mapping
 * @param values not to be changed
 */
public record PeptideValues(String peptide, List<String> proteins, double[] values) {
  /** The order of VIQoR, on which fast-FARMS depends: by sequence, with I and J read as L. */
  public static final Comparator<PeptideValues> ORDER =
      Comparator.comparing((PeptideValues row) -> folded(row.peptide()))
          .thenComparing(PeptideValues::peptide);

  /** The sequence with I and J, which have the mass of L, turned into L. */
  public static String folded(String sequence) {
    return sequence.replace('I', 'L').replace('J', 'L');
  }

  public static double[][] matrix(List<PeptideValues> peptides) {
    return peptides.stream().map(PeptideValues::values).toArray(double[][]::new);
  }

  public PeptideValues with(double[] others) {
    return new PeptideValues(peptide, proteins, others);
  }
}

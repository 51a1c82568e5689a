package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/**
 * One peptide in one batch, within which it answers to its protein by one factor.
 *
 * @param replicates those of the batch
 * @param values log2, one for each of these; NaN is missing
 * @param weights one over each value's variance, or 0; {@link NoiseWeights} fills them in
 */
record Response(int[] replicates, double[] values, double[] weights) {
  /** Those of a protein's peptides, less the samples' shifts. */
  static List<Response> of(double[][] peptides, double[] shifts, Replicates replicates) {
    List<Response> responses = new ArrayList<>();
    for (double[] peptide : peptides) {
      double[] shifted = Vectors.plus(peptide, -1, shifts);
      for (Replicates.Batch batch : replicates.batches) {
        double[] values = batch.averaged(shifted);
        if (Observed.count(values) > 0) {
          double[] weights = new double[values.length];
          Arrays.setAll(weights, j -> Double.isNaN(values[j]) ? 0 : 1);
          responses.add(new Response(batch.replicates(), values, weights));
        }
      }
    }
    return responses;
  }

  /** The weighted mean of the values, less the protein's amount in each of all replicates. */
  double offset(double[] amounts) {
    double sum = 0;
    double total = 0;
    for (int j = 0; j < values.length; j++) {
      sum += weights[j] > 0 ? weights[j] * (values[j] - amounts[replicates[j]]) : 0;
      total += weights[j];
    }
    return sum / total;
  }
}

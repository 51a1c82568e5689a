package org.pepgraph.core.differential;

import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/** How much higher each sample lies than the others, by the peptides that they have in common. */
final class SampleShifts {
  private static final int ROUNDS = 3;

  private SampleShifts() {}

  /**
   * The median of each sample, refined by the median distance of its values from their peptides'
   * means. Unlike the first, that does not depend on how many weak peptides a run has found.
   */
  static double[] of(double[][] rows, Replicates replicates, Monitor monitor) {
    double[] shifts = new double[replicates.ofSample.length];
    for (Replicates.Batch batch : replicates.batches) {
      double[] means = new double[rows.length];
      for (int round = 0; round <= ROUNDS; round++) {
        for (int s : batch.samples()) {
          monitor.checkCancelled();
          double median = Observed.median(Vectors.plus(Observed.column(rows, s), -1, means));
          shifts[s] = Double.isNaN(median) ? shifts[s] : median;
        }
        double[] own = Observed.at(shifts, batch.samples());
        for (int i = 0; i < rows.length && round < ROUNDS; i++) {
          monitor.checkCancelled();
          double[] values = Vectors.plus(Observed.at(rows[i], batch.samples()), -1, own);
          means[i] = Observed.count(values) > 1 ? Observed.mean(values) : Double.NaN;
        }
      }
    }
    // The values keep the level of the input.
    return Observed.centred(shifts);
  }
}

package org.pepgraph.core.differential;

/**
 * A log2 ratio from unique peptides; NaN where they give none.
 *
 * @param degrees those of the variance
 * @param spreadShare the part of the variance that is the protein's own spread between replicates
 */
record Estimate(double ratio, double variance, double degrees, double spreadShare) {
  boolean exists() {
    return !Double.isNaN(ratio);
  }

  /** Less a shift, and with an error that no replicate shows. */
  Estimate corrected(double shift, double floor) {
    return new Estimate(ratio - shift, variance + floor * floor, degrees, spreadShare);
  }
}

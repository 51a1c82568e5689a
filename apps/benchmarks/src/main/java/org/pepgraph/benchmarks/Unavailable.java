package org.pepgraph.benchmarks;

/** A peer or a data set that a benchmark needs is absent, so it is reported as skipped. */
final class Unavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unavailable(String what) {
    super(what);
  }
}

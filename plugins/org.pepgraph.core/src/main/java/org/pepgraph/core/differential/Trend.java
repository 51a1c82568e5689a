package org.pepgraph.core.differential;

/**
 * A broken line, constant beyond its ends.
 *
 * @param xs ascending
 */
record Trend(double[] xs, double[] ys) {
  double at(double x) {
    int above = 0;
    while (above < xs.length && xs[above] <= x) {
      above++;
    }
    if (above == 0 || above == xs.length) {
      return ys[Math.max(0, above - 1)];
    }
    double fraction = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
    return ys[above - 1] + fraction * (ys[above] - ys[above - 1]);
  }
}

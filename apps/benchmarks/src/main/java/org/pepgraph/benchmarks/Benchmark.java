package org.pepgraph.benchmarks;

import java.io.IOException;

/** One comparison. It prints its measurements and ratios, and never passes or fails on them. */
interface Benchmark {
  /** The name by which it is chosen on the command line. */
  String name();

  void run(Stopwatch stopwatch, Data data) throws IOException;
}

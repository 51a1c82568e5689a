package org.pepgraph.spark;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.pepgraph.core.monitor.Monitor;

/** A Spark session, with the monitor through which the user follows it. */
record Cluster(SparkSession session, Monitor monitor) {
  private static final long FEWEST_BYTES_PER_TASK = 1 << 20;

  /** About two million tryptic peptides. */
  private static final long RESIDUES_PER_PARTITION = 8 << 20;

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(session.sparkContext());
  }

  /** Names the jobs that follow, for the user and in Spark's web interface. */
  void begin(String activity, double fraction) {
    session.sparkContext().setJobDescription(activity);
    monitor.advance(activity, fraction);
  }

  long bytesPerTask(long bytes) {
    long even = Math.max(FEWEST_BYTES_PER_TASK, bytes / context().defaultParallelism() + 1);
    return Math.min(even, session.sessionState().conf().filesMaxPartitionBytes());
  }

  int partitions(long residues) {
    return (int) Math.max(context().defaultParallelism(), residues / RESIDUES_PER_PARTITION);
  }
}

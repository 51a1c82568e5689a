package org.pepgraph.spark;

import org.apache.spark.sql.SparkSession;

/** The one session of all tests. Two partitions are enough to scatter a graph. */
final class LocalSpark {
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.ui.enabled", false)
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.log.level", "ERROR")
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .getOrCreate();

  private LocalSpark() {}

  /** Sets the most bytes that one task reads. */
  static void splitAt(long bytes) {
    SESSION.conf().set("spark.sql.files.maxPartitionBytes", bytes);
  }
}

package org.pepgraph.spark;

import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDDLike;
import org.pepgraph.core.input.InputException;
import scala.Tuple2;

/** Numbers sorted, distinct items from 0. */
final class Ranks {
  private Ranks() {}

  /** The word for the items goes into the message that there are too many. */
  static <T> JavaPairRDD<Integer, T> of(JavaRDDLike<T, ?> sorted, String items) {
    return sorted
        .zipWithIndex()
        .mapToPair(
            ranked -> {
              if (ranked._2() >= Integer.MAX_VALUE) {
                throw new InputException(
                    "There are 2^31 " + items + " or more, which is too many.");
              }
              return new Tuple2<>(ranked._2().intValue(), ranked._1());
            });
  }
}

/**
 * The database-level analysis on Apache Spark.
 *
 * <p>Spark computes a lost partition again, and its records may then come in another order. So
 * every number that is handed out here is a rank in a total order, never a position of arrival.
 */
@NullMarked
package org.pepgraph.spark;

import org.jspecify.annotations.NullMarked;

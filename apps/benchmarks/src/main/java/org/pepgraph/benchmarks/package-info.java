/** Whole-process benchmarks, each beside its peer in the same run. */
@NullMarked
package org.pepgraph.benchmarks;

import org.jspecify.annotations.NullMarked;

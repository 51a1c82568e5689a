/** The figures of protein graphs and their search space, after ProtGraph. */
@NullMarked
package org.pepgraph.steps.plots.variants;

import org.jspecify.annotations.NullMarked;

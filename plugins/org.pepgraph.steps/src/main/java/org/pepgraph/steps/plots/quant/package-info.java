/** The figures of quantified protein groups, after VIQoR. */
@NullMarked
package org.pepgraph.steps.plots.quant;

import org.jspecify.annotations.NullMarked;

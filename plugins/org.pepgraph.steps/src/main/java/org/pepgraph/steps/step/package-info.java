/** How a step declares itself, and how KNIME and the command line run it. */
@NullMarked
package org.pepgraph.steps.step;

import org.jspecify.annotations.NullMarked;

/** The nodes, one class each. */
@NullMarked
package org.pepgraph.steps.nodes;

import org.jspecify.annotations.NullMarked;

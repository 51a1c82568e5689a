/** Graphs as files for other programs, through JGraphT's exporters. */
@NullMarked
package org.pepgraph.steps.export;

import org.jspecify.annotations.NullMarked;

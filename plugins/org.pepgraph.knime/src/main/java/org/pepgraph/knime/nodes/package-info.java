/** One factory per node. Saved workflows hold these class names, so they never change. */
@NullMarked
package org.pepgraph.knime.nodes;

import org.jspecify.annotations.NullMarked;

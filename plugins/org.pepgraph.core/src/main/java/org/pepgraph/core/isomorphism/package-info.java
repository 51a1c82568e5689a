/** Exact isomorphism classes of bipartite graphs that keep the node types. */
@NullMarked
package org.pepgraph.core.isomorphism;

import org.jspecify.annotations.NullMarked;

/** Bipartite peptide-protein graphs (Schork et al. 2022) and their components. */
@NullMarked
package org.pepgraph.core.graph;

import org.jspecify.annotations.NullMarked;

/** Protein graphs: UniProt entries with their isoforms, variants and processing, as paths. */
@NullMarked
package org.pepgraph.core.variants;

import org.jspecify.annotations.NullMarked;

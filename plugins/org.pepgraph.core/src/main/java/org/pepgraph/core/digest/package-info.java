/** Digestion of proteins into peptides in silico. */
@NullMarked
package org.pepgraph.core.digest;

import org.jspecify.annotations.NullMarked;

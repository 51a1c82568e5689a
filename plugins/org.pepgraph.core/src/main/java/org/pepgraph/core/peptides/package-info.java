/** Peptides as they were measured: sequences, modified forms, proteins and intensities. */
@NullMarked
package org.pepgraph.core.peptides;

import org.jspecify.annotations.NullMarked;

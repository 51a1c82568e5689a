/** Protein sequences and the FASTA files that hold them. */
@NullMarked
package org.pepgraph.core.sequence;

import org.jspecify.annotations.NullMarked;

/** Quantification with shared peptides: a peptide measures the sum of its proteins. */
@NullMarked
package org.pepgraph.core.quant.mixture;

import org.jspecify.annotations.NullMarked;

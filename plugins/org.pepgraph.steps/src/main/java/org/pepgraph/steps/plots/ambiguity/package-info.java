/** The figures of peptide-protein graphs, after Schork et al. (2022). */
@NullMarked
package org.pepgraph.steps.plots.ambiguity;

import org.jspecify.annotations.NullMarked;

/** Which peptide belongs to which proteins, held in flat arrays. */
@NullMarked
package org.pepgraph.core.incidence;

import org.jspecify.annotations.NullMarked;

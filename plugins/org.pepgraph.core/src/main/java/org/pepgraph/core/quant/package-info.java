/** From peptide intensities to protein profiles. Throughout, NaN is a missing value. */
@NullMarked
package org.pepgraph.core.quant;

import org.jspecify.annotations.NullMarked;

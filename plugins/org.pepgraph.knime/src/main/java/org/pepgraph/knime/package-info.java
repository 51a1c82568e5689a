/** The bridge that makes a KNIME node of any step. No other code knows KNIME. */
@NullMarked
package org.pepgraph.knime;

import org.jspecify.annotations.NullMarked;

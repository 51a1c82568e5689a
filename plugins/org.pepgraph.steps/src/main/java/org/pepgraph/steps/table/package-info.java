/** Tables as steps see them, whether they come from KNIME, a file or another step. */
@NullMarked
package org.pepgraph.steps.table;

import org.jspecify.annotations.NullMarked;

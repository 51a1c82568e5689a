/** The command line, which runs the same steps as the KNIME nodes. */
@NullMarked
package org.pepgraph.cli;

import org.jspecify.annotations.NullMarked;

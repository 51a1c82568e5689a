/** The numbers by which Schork et al. (2022) describe a set of graphs. */
@NullMarked
package org.pepgraph.core.statistics;

import org.jspecify.annotations.NullMarked;

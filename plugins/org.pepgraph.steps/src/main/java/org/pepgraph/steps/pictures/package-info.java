/** The figures of Schork et al. (2022), and the report that they make up. */
@NullMarked
package org.pepgraph.steps.pictures;

import org.jspecify.annotations.NullMarked;

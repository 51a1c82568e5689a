/** Which proteins explain the measured peptides, and which peptides would settle the rest. */
@NullMarked
package org.pepgraph.core.inference;

import org.jspecify.annotations.NullMarked;

/** Figures as data. Nothing here draws, so nothing here loads a graphics library. */
@NullMarked
package org.pepgraph.steps.figure;

import org.jspecify.annotations.NullMarked;

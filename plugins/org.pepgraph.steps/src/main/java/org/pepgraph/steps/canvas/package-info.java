/** Draws figures with JFreeChart and Java2D, as PNG images and as Swing views. */
@NullMarked
package org.pepgraph.steps.canvas;

import org.jspecify.annotations.NullMarked;

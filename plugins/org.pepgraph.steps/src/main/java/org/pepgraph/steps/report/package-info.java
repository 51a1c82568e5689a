/** Writes sections as one HTML file, in which ECharts draws the figures. */
@NullMarked
package org.pepgraph.steps.report;

import org.jspecify.annotations.NullMarked;

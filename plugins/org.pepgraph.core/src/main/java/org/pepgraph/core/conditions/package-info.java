/** The design of an experiment, and ratios between its conditions. */
@NullMarked
package org.pepgraph.core.conditions;

import org.jspecify.annotations.NullMarked;

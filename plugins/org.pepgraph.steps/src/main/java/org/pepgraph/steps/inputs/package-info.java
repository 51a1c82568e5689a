/** Input ports with their column settings, and the reading of any table that fits them. */
@NullMarked
package org.pepgraph.steps.inputs;

import org.jspecify.annotations.NullMarked;

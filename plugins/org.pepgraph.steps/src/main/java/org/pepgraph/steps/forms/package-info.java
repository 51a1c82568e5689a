/** The table form of each domain type. */
@NullMarked
package org.pepgraph.steps.forms;

import org.jspecify.annotations.NullMarked;

/** Finding measured peptides in a proteome. */
@NullMarked
package org.pepgraph.core.mapping;

import org.jspecify.annotations.NullMarked;

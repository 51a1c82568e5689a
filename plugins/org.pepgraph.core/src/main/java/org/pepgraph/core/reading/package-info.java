/** Reads measured peptides from files and tables, by the declarations of their formats. */
@NullMarked
package org.pepgraph.core.reading;

import org.jspecify.annotations.NullMarked;

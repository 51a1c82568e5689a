/** The result files of search engines and quantification programs, read as measured peptides. */
@NullMarked
package org.pepgraph.core.formats;

import org.jspecify.annotations.NullMarked;

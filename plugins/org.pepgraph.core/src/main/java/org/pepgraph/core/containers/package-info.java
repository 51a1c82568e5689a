/** Tables in binary files: Parquet and Excel workbooks. */
@NullMarked
package org.pepgraph.core.containers;

import org.jspecify.annotations.NullMarked;

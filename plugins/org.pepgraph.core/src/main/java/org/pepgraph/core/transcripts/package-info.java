/** Removing proteins that a transcriptome does not support. */
@NullMarked
package org.pepgraph.core.transcripts;

import org.jspecify.annotations.NullMarked;

/** Progress, cancellation and warnings of long work. */
@NullMarked
package org.pepgraph.core.monitor;

import org.jspecify.annotations.NullMarked;

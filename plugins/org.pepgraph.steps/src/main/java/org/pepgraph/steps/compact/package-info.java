/** Large tables in a compact form, which a host holds and stores in place of their rows. */
@NullMarked
package org.pepgraph.steps.compact;

import org.jspecify.annotations.NullMarked;

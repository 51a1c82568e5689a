/** Opening users' files as they come, and saying what is wrong with them. */
@NullMarked
package org.pepgraph.core.input;

import org.jspecify.annotations.NullMarked;

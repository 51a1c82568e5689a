/** What the tests of several modules share. */
@NullMarked
package org.pepgraph.testing;

import org.jspecify.annotations.NullMarked;

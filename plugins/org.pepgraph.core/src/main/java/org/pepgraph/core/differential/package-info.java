/** Which proteins change between conditions: ratios, intervals and tests, from peptides. */
@NullMarked
package org.pepgraph.core.differential;

import org.jspecify.annotations.NullMarked;

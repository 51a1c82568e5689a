/** Tables and other results as files. */
@NullMarked
package org.pepgraph.steps.files;

import org.jspecify.annotations.NullMarked;

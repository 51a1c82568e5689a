/** Settings that several nodes share, and what they come to. */
@NullMarked
package org.pepgraph.steps.settings;

import org.jspecify.annotations.NullMarked;

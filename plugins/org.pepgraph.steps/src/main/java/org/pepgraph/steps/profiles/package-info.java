/** The figures of quantified protein groups. */
@NullMarked
package org.pepgraph.steps.profiles;

import org.jspecify.annotations.NullMarked;

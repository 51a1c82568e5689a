/**
 * What the tables of search engines and quantification programs hold: one declaration per program.
 */
@NullMarked
package org.pepgraph.core.formats;

import org.jspecify.annotations.NullMarked;

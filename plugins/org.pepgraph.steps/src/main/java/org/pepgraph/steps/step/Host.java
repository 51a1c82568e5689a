package org.pepgraph.steps.step;

import org.pepgraph.core.input.Source;

/** What a step needs from the program that runs it. */
public interface Host {
  /** The file at a location as the user typed it: a path or, in KNIME, a URL. */
  Source source(String location);
}

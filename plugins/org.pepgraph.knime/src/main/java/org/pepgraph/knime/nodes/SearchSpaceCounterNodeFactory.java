package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.SearchSpaceCounter;
import org.pepgraph.steps.step.Step;

/** The node of {@link SearchSpaceCounter}. */
public final class SearchSpaceCounterNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new SearchSpaceCounter();
  }
}

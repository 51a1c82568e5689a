package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ComponentSplitter;
import org.pepgraph.steps.step.Step;

/** The node of {@link ComponentSplitter}. */
public final class ComponentSplitterNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ComponentSplitter();
  }
}

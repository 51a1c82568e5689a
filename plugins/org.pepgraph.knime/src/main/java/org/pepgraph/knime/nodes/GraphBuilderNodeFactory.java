package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.step.Step;

/** The node of {@link GraphBuilder}. */
public final class GraphBuilderNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new GraphBuilder();
  }
}

package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.GraphWriter;
import org.pepgraph.steps.step.Step;

/** The node of {@link GraphWriter}. */
public final class GraphWriterNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new GraphWriter();
  }
}

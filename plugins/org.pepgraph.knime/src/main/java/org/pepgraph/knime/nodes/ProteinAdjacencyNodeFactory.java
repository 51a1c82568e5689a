package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ProteinAdjacency;
import org.pepgraph.steps.step.Step;

/** The node of {@link ProteinAdjacency}. */
public final class ProteinAdjacencyNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ProteinAdjacency();
  }
}

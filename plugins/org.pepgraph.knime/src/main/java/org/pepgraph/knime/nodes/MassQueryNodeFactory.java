package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.MassQuery;
import org.pepgraph.steps.step.Step;

/** The node of {@link MassQuery}. */
public final class MassQueryNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new MassQuery();
  }
}

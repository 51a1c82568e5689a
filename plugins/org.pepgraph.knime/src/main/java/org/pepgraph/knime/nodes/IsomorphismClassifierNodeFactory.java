package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.IsomorphismClassifier;
import org.pepgraph.steps.step.Step;

/** The node of {@link IsomorphismClassifier}. */
public final class IsomorphismClassifierNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new IsomorphismClassifier();
  }
}

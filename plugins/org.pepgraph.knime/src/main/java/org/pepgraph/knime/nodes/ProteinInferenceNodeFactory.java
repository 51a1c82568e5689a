package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ProteinInference;
import org.pepgraph.steps.step.Step;

/** The node of {@link ProteinInference}. */
public final class ProteinInferenceNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ProteinInference();
  }
}

package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.VariantDigester;
import org.pepgraph.steps.step.Step;

/** The node of {@link VariantDigester}. */
public final class VariantDigesterNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new VariantDigester();
  }
}

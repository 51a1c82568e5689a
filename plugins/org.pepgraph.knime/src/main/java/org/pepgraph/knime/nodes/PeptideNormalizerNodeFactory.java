package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.PeptideNormalizer;
import org.pepgraph.steps.step.Step;

/** The node of {@link PeptideNormalizer}. */
public final class PeptideNormalizerNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new PeptideNormalizer();
  }
}

package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.PeptideMapper;
import org.pepgraph.steps.step.Step;

/** The node of {@link PeptideMapper}. */
public final class PeptideMapperNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new PeptideMapper();
  }
}

package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.DifferentialAbundance;
import org.pepgraph.steps.step.Step;

/** The node of {@link DifferentialAbundance}. */
public final class DifferentialAbundanceNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new DifferentialAbundance();
  }
}

package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.RatioCalculator;
import org.pepgraph.steps.step.Step;

/** The node of {@link RatioCalculator}. */
public final class RatioCalculatorNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new RatioCalculator();
  }
}

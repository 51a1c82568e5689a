package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.GraphStatistics;
import org.pepgraph.steps.step.Step;

/** The node of {@link GraphStatistics}. */
public final class GraphStatisticsNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new GraphStatistics();
  }
}

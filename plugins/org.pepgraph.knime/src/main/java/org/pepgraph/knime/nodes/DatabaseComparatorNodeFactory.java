package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.DatabaseComparator;
import org.pepgraph.steps.step.Step;

/** The node of {@link DatabaseComparator}. */
public final class DatabaseComparatorNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new DatabaseComparator();
  }
}

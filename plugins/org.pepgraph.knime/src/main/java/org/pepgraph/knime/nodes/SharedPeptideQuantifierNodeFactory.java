package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.SharedPeptideQuantifier;
import org.pepgraph.steps.step.Step;

/** The node of {@link SharedPeptideQuantifier}. */
public final class SharedPeptideQuantifierNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new SharedPeptideQuantifier();
  }
}

package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ResolvingPeptides;
import org.pepgraph.steps.step.Step;

/** The node of {@link ResolvingPeptides}. */
public final class ResolvingPeptidesNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ResolvingPeptides();
  }
}

package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.step.Step;

/** The node of {@link FastaDigester}. */
public final class FastaDigesterNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new FastaDigester();
  }
}

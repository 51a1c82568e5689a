package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ProteinSummarizer;
import org.pepgraph.steps.step.Step;

/** The node of {@link ProteinSummarizer}. */
public final class ProteinSummarizerNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ProteinSummarizer();
  }
}

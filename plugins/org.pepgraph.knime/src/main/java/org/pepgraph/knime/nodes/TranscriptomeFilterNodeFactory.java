package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.TranscriptomeFilter;
import org.pepgraph.steps.step.Step;

/** The node of {@link TranscriptomeFilter}. */
public final class TranscriptomeFilterNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new TranscriptomeFilter();
  }
}

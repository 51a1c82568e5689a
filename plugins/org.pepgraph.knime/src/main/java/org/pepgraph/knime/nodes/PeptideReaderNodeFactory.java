package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.step.Step;

/** The node of {@link PeptideReader}. */
public final class PeptideReaderNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new PeptideReader();
  }
}

package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.PeptideTableReader;
import org.pepgraph.steps.step.Step;

/** The node of {@link PeptideTableReader}. */
public final class PeptideTableReaderNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new PeptideTableReader();
  }
}

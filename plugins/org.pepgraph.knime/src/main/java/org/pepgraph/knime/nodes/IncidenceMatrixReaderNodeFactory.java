package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.IncidenceMatrixReader;
import org.pepgraph.steps.step.Step;

/** The node of {@link IncidenceMatrixReader}. */
public final class IncidenceMatrixReaderNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new IncidenceMatrixReader();
  }
}

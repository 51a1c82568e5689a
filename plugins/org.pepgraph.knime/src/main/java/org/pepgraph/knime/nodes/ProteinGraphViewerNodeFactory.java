package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ProteinGraphViewer;
import org.pepgraph.steps.step.Step;

/** The node of {@link ProteinGraphViewer}. */
public final class ProteinGraphViewerNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ProteinGraphViewer();
  }
}

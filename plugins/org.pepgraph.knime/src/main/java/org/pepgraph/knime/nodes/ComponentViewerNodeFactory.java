package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ComponentViewer;
import org.pepgraph.steps.step.Step;

/** The node of {@link ComponentViewer}. */
public final class ComponentViewerNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ComponentViewer();
  }
}

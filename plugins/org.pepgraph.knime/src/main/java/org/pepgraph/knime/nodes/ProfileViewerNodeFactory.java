package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ProfileViewer;
import org.pepgraph.steps.step.Step;

/** The node of {@link ProfileViewer}. */
public final class ProfileViewerNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ProfileViewer();
  }
}

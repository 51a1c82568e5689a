package org.pepgraph.knime.nodes;

import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.nodes.ReportWriter;
import org.pepgraph.steps.step.Step;

/** The node of {@link ReportWriter}. */
public final class ReportWriterNodeFactory extends StepNodeFactory {
  @Override
  protected Step step() {
    return new ReportWriter();
  }
}

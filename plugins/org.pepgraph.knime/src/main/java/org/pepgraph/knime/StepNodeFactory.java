package org.pepgraph.knime;

import org.apache.xmlbeans.XmlException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeView;
import org.pepgraph.steps.step.Step;

/**
 * The node for a step. A subclass names the step; its icon lies beside the subclass and is named as
 * the step's class.
 */
public abstract class StepNodeFactory extends NodeFactory<StepNodeModel> {
  /** Makes the step. KNIME calls this from its constructor, so it must not use fields. */
  protected abstract Step step();

  @Override
  protected final NodeDescription createNodeDescription() throws XmlException {
    Step step = step();
    String icon = step.getClass().getSimpleName() + ".png";
    return new NodeDescription41Proxy(Description.of(new NodeStep(step).declaration(), icon));
  }

  @Override
  public final StepNodeModel createNodeModel() {
    return new StepNodeModel(new NodeStep(step()));
  }

  @Override
  protected final boolean hasDialog() {
    return !new NodeStep(step()).declaration().settings().isEmpty();
  }

  @Override
  protected final NodeDialogPane createNodeDialogPane() {
    return new StepDialog(new NodeStep(step()));
  }

  @Override
  protected final int getNrNodeViews() {
    return step().declaration().views().size();
  }

  @Override
  public final NodeView<StepNodeModel> createNodeView(int index, StepNodeModel model) {
    return new StepView(model, index);
  }
}

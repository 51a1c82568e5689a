package org.pepgraph.knime;

import javax.swing.SwingUtilities;
import org.knime.core.node.NodeView;
import org.pepgraph.steps.canvas.Views;

/** One of a node's views. */
final class StepView extends NodeView<StepNodeModel> {
  private final int index;

  StepView(StepNodeModel model, int index) {
    super(model);
    this.index = index;
  }

  /** KNIME calls this as the view opens, and from other threads when the node runs or is reset. */
  @Override
  protected void modelChanged() {
    if (SwingUtilities.isEventDispatchThread()) {
      setComponent(Views.of(getNodeModel().views().sections(index)));
    } else {
      SwingUtilities.invokeLater(this::modelChanged);
    }
  }

  @Override
  protected void onOpen() {}

  @Override
  protected void onClose() {}
}

package org.knime.core.node.workflow;

import org.knime.core.node.NodeModel;

public class NativeNodeContainer extends NodeContainer {
  private NativeNodeContainer() {
    super(null, null);
  }

  public native NodeModel getNodeModel();

  @Override
  public native String getName();
}

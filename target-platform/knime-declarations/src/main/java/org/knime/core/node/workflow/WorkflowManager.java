package org.knime.core.node.workflow;

import java.util.Set;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

public final class WorkflowManager {
  private WorkflowManager() {}

  public native WorkflowContextV2 getContextV2();

  public native Set<ConnectionContainer> getIncomingConnectionsFor(NodeID id);

  public native boolean containsNodeContainer(NodeID id);

  public native NodeContainer getNodeContainer(NodeID id);
}

package org.knime.core.node.workflow;

public abstract class NodeContainer {
  NodeContainer(WorkflowManager parent, NodeID id) {}

  public final native WorkflowManager getParent();

  public final native NodeID getID();

  public abstract String getName();
}

package org.knime.core.node.workflow;

public final class WorkflowDataRepository {
  private WorkflowDataRepository() {}
}

package org.knime.core.node.workflow.contextv2;

public final class WorkflowContextV2 {
  private WorkflowContextV2() {}

  public native ExecutorInfo getExecutorInfo();

  public native ExecutorType getExecutorType();

  public static final class ExecutorType {
    public static final ExecutorType ANALYTICS_PLATFORM = null;

    private ExecutorType() {}
  }
}

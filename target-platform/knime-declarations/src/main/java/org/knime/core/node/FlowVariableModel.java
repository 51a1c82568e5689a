package org.knime.core.node;

import java.util.Optional;
import javax.swing.event.ChangeListener;
import org.knime.core.node.workflow.FlowVariable;

public class FlowVariableModel {
  private FlowVariableModel() {}

  public native boolean isVariableReplacementEnabled();

  public native Optional<FlowVariable> getVariableValue();

  public native void addChangeListener(ChangeListener listener);
}

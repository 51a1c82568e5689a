package org.pepgraph.knime.driver;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** A node without inputs or dialog whose one output follows from a few text settings. */
abstract class SourceNodeFactory extends NodeFactory<NodeModel> {
  abstract PortType portType();

  abstract Map<String, String> defaults();

  abstract PortObjectSpec spec(Map<String, String> settings);

  abstract PortObject output(Map<String, String> settings, ExecutionContext context);

  @Override
  protected NodeDescription createNodeDescription() {
    return new NoDescriptionProxy(getClass());
  }

  @Override
  public NodeModel createNodeModel() {
    return new Model();
  }

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected NodeDialogPane createNodeDialogPane() {
    throw new IllegalStateException();
  }

  private final class Model extends NodeModel {
    private final Map<String, String> settings = new HashMap<>(defaults());

    Model() {
      super(new PortType[0], new PortType[] {portType()});
    }

    @Override
    protected PortObjectSpec[] configure(PortObjectSpec[] inputs) {
      return new PortObjectSpec[] {spec(settings)};
    }

    @Override
    protected PortObject[] execute(PortObject[] inputs, ExecutionContext context) {
      return new PortObject[] {output(settings, context)};
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO stored) {
      settings.forEach(stored::addString);
    }

    @Override
    protected void validateSettings(NodeSettingsRO stored) {}

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO stored) {
      settings.replaceAll(stored::getString);
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor progress) {}

    @Override
    protected void saveInternals(File folder, ExecutionMonitor progress) {}

    @Override
    protected void reset() {}
  }
}

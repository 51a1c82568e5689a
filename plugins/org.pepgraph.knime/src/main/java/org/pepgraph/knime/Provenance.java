package org.pepgraph.knime;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowManager;

/** The nodes that lead to a node within its workflow or metanode, and the settings of ours. */
final class Provenance {
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Set<Integer> visited = new HashSet<>();

  private Provenance() {}

  static Map<String, String> of(NodeContainer node) {
    Provenance provenance = new Provenance();
    provenance.visit(node);
    return provenance.facts;
  }

  private void visit(NodeContainer node) {
    if (!visited.add(node.getID().getIndex())) {
      return;
    }
    WorkflowManager workflow = node.getParent();
    workflow.getIncomingConnectionsFor(node.getID()).stream()
        .sorted(Comparator.comparingInt(ConnectionContainer::getDestPort))
        .map(ConnectionContainer::getSource)
        .filter(workflow::containsNodeContainer)
        .forEach(source -> visit(workflow.getNodeContainer(source)));
    String name = node.getName() + " (#" + node.getID().getIndex() + ")";
    if (node instanceof NativeNodeContainer plain
        && plain.getNodeModel() instanceof StepNodeModel ours) {
      ours.recorded().forEach((label, text) -> facts.put(name + ": " + label, text));
    } else {
      facts.put(name, "not a Pepgraph node; its settings are not recorded");
    }
  }
}

package org.pepgraph.knime.driver;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.ConnectionUIInformation;
import org.knime.core.node.workflow.EditorUIInformation;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowManager;

/** How a workflow looks in the editor. */
final class Canvas {
  private static final int WHITE = 0xFFFFFF;

  /** From a node's position: half the width of its name and label, and their top and bottom. */
  private static final int HALF_WIDTH = 80;

  private static final int TOP = -36;
  private static final int BOTTOM = 92;
  private static final int ICON_MIDDLE = 20;
  private static final int PORT_SPACING = 10;
  private static final int WIRE_SPACING = 7;

  private Canvas() {}

  static void annotate(WorkflowManager workflow, String title, String text, int width) {
    AnnotationData note = new AnnotationData();
    note.setText(title.isEmpty() ? text : title + "\n" + text);
    if (!title.isEmpty()) {
      AnnotationData.StyleRange heading = new AnnotationData.StyleRange();
      heading.setLength(title.length());
      heading.setFontSize(12);
      heading.setFontStyle(AnnotationData.StyleRange.BOLD);
      note.setStyleRanges(new AnnotationData.StyleRange[] {heading});
    }
    note.setDimension(20, 20, width, 80);
    note.setBgColor(WHITE);
    note.setBorderColor(0xFFD800);
    note.setBorderSize(4);
    workflow.addWorkflowAnnotation(note, -1);
  }

  static void place(NodeContainer node, int x, int y) {
    node.setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
  }

  static void caption(NodeContainer node, String text) {
    AnnotationData caption = new AnnotationData();
    caption.setText(text);
    caption.setBgColor(WHITE);
    caption.setAlignment(AnnotationData.TextAlignment.CENTER);
    node.getNodeAnnotation().copyFrom(caption, false);
  }

  /** Leads each wire that would cross a node through the gaps between the rows and columns. */
  static void routeWires(WorkflowManager workflow, int columnWidth) {
    // KNIME would round the corners into loops.
    workflow.setEditorUIInformation(
        EditorUIInformation.builder()
            .setGridX(10)
            .setGridY(10)
            .setZoomLevel(1)
            .setConnectionLineWidth(2)
            .setHasCurvedConnections(false)
            .build());
    List<ConnectionContainer> wires = new ArrayList<>(workflow.getConnectionContainers());
    wires.sort(
        Comparator.comparing(ConnectionContainer::getDest)
            .thenComparing(ConnectionContainer::getDestPort));
    Map<String, List<String>> taken = new HashMap<>();
    for (ConnectionContainer wire : wires) {
      NodeContainer source = workflow.getNodeContainer(wire.getSource());
      NodeContainer target = workflow.getNodeContainer(wire.getDest());
      int[] from = middle(source);
      int[] to = middle(target);
      boolean crosses =
          workflow.getNodeContainers().stream()
              .filter(node -> node != source && node != target)
              .anyMatch(node -> area(node).intersectsLine(from[0], from[1], to[0], to[1]));
      String port = source.getID() + "." + wire.getSourcePort();
      int start = portLevel(from[1], wire.getSourcePort(), source.getNrOutPorts());
      int end = portLevel(to[1], wire.getDestPort(), target.getNrInPorts());
      if (crosses) {
        int y = lane(taken, "y", Math.min(from[1], to[1]) + BOTTOM - ICON_MIDDLE, port);
        int left = lane(taken, "x", from[0] + HALF_WIDTH, port);
        int right = lane(taken, "x", to[0] - columnWidth + HALF_WIDTH, port);
        bend(wire, new int[][] {{left, start}, {left, y}, {right, y}, {right, end}});
      } else if (from[1] != to[1]) {
        int x = lane(taken, "x", from[0] + HALF_WIDTH, port);
        bend(wire, new int[][] {{x, start}, {x, end}});
      }
    }
  }

  private static void bend(ConnectionContainer wire, int[][] points) {
    wire.setUIInfo(ConnectionUIInformation.builder().setBendpoints(points).build());
  }

  /** The line that the wires of one output port share in a gap. */
  private static int lane(Map<String, List<String>> taken, String axis, int first, String port) {
    List<String> ports = taken.computeIfAbsent(axis + first, gap -> new ArrayList<>());
    if (!ports.contains(port)) {
      ports.add(port);
    }
    return first + WIRE_SPACING * ports.indexOf(port);
  }

  /** Port 0 is that of the flow variables, and is not among those at the side. */
  private static int portLevel(int middle, int port, int ports) {
    return switch (ports) {
      case 2 -> middle;
      case 3 -> middle + (2 * port - 3) * PORT_SPACING;
      default -> middle + (port - 2) * PORT_SPACING;
    };
  }

  private static int[] middle(NodeContainer node) {
    int[] bounds = node.getUIInformation().getBounds();
    return new int[] {bounds[0] + ICON_MIDDLE, bounds[1] + ICON_MIDDLE};
  }

  private static Rectangle area(NodeContainer node) {
    int[] middle = middle(node);
    return new Rectangle(
        middle[0] - HALF_WIDTH, middle[1] - ICON_MIDDLE + TOP, 2 * HALF_WIDTH, BOTTOM - TOP);
  }
}

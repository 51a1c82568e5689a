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
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowManager;

/** How a workflow looks in the editor. */
final class Canvas {
  private static final int WHITE = 0xFFFFFF;

  /** From a node's position: half the width of its name and label, and their top and bottom. */
  private static final int HALF_WIDTH = 62;

  private static final int TOP = -36;
  private static final int BOTTOM = 92;
  private static final int ICON_MIDDLE = 16;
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
    note.setDimension(20, 20, width, 90);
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
  static void routeWires(WorkflowManager workflow) {
    List<ConnectionContainer> wires = new ArrayList<>(workflow.getConnectionContainers());
    wires.sort(
        Comparator.comparing(ConnectionContainer::getDest)
            .thenComparing(ConnectionContainer::getDestPort));
    Map<String, Integer> taken = new HashMap<>();
    for (ConnectionContainer wire : wires) {
      NodeContainer source = workflow.getNodeContainer(wire.getSource());
      NodeContainer target = workflow.getNodeContainer(wire.getDest());
      int[] from = middle(source);
      int[] to = middle(target);
      boolean crosses =
          workflow.getNodeContainers().stream()
              .filter(node -> node != source && node != target)
              .anyMatch(node -> area(node).intersectsLine(from[0], from[1], to[0], to[1]));
      if (crosses) {
        int y = lane(taken, "y", Math.min(from[1], to[1]) + BOTTOM - ICON_MIDDLE);
        int left = lane(taken, "x", from[0] + HALF_WIDTH);
        int right = lane(taken, "x", to[0] - HALF_WIDTH - 4 * WIRE_SPACING);
        int start = portLevel(from[1], wire.getSourcePort(), source.getNrOutPorts());
        int end = portLevel(to[1], wire.getDestPort(), target.getNrInPorts());
        wire.setUIInfo(
            ConnectionUIInformation.builder()
                .setBendpoints(new int[][] {{left, start}, {left, y}, {right, y}, {right, end}})
                .build());
      }
    }
  }

  /** The next free line in a gap. */
  private static int lane(Map<String, Integer> taken, String axis, int first) {
    return first + WIRE_SPACING * (taken.merge(axis + first, 1, Integer::sum) - 1);
  }

  /** Port 0 is that of the flow variables, and is not among those at the side. */
  private static int portLevel(int middle, int port, int ports) {
    return middle + (2 * port - ports) * (ports > 4 ? 5 : 7);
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

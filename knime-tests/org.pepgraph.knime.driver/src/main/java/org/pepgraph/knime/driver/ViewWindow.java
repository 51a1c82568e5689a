package org.pepgraph.knime.driver;

import java.awt.Component;
import java.io.File;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.knime.core.node.NodeView;
import org.knime.core.node.workflow.NodeContainer;

/** A node's view on the screen, in KNIME's own window. */
final class ViewWindow {
  private final NodeView<?> view;
  private final JFrame frame;

  ViewWindow(NodeContainer node, int index) throws Exception {
    view = Dialog.onScreen(() -> (NodeView<?>) node.getNodeView(index));
    frame = Dialog.onScreen(() -> view.createFrame(node.getViewName(index)));
  }

  /** The figures, by their accessible names, and the texts that show. */
  String showing() throws Exception {
    return Dialog.onScreen(
        () ->
            parts(Component.class)
                .map(
                    part ->
                        part instanceof JTextComponent text
                            ? text.getText()
                            : part instanceof JLabel label
                                ? label.getText()
                                : part.getAccessibleContext() == null
                                    ? null
                                    : part.getAccessibleContext().getAccessibleName())
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n")));
  }

  /** Clicks the tab or the button that bears a text. */
  void click(String text) throws Exception {
    Dialog.onScreen(
        () -> {
          Optional<JTabbedPane> tabs =
              parts(JTabbedPane.class).filter(t -> t.indexOfTab(text) >= 0).findAny();
          if (tabs.isPresent()) {
            tabs.get().setSelectedIndex(tabs.get().indexOfTab(text));
          } else {
            parts(JButton.class)
                .filter(b -> text.equals(b.getText()))
                .findAny()
                .orElseThrow()
                .doClick(0);
          }
          return null;
        });
  }

  void search(String text) throws Exception {
    Dialog.onScreen(
        () -> {
          JTextField field = parts(JTextField.class).findFirst().orElseThrow();
          field.setText(text);
          field.postActionEvent();
          return null;
        });
  }

  void photograph(File png) throws Exception {
    Dialog.photograph(frame, png);
  }

  void close() {
    SwingUtilities.invokeLater(view::closeView);
  }

  private <T> Stream<T> parts(Class<T> kind) {
    return Dialog.parts(frame.getContentPane())
        .filter(Component::isShowing)
        .filter(kind::isInstance)
        .map(kind::cast);
  }
}

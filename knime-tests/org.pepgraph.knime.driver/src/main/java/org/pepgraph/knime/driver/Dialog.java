package org.pepgraph.knime.driver;

import java.awt.Component;
import java.awt.Container;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.NodeContainer;

/** A node's dialog on the screen. A control goes by its setting's key. */
final class Dialog {
  private final NodeContainer node;
  private final JFrame frame = new JFrame();

  Dialog(NodeContainer node) throws Exception {
    this.node = node;
    onScreen(
        () -> {
          frame.add(node.getDialogPaneWithSettings().getPanel());
          frame.pack();
          frame.setVisible(true);
          return null;
        });
  }

  void photograph(File png) throws Exception {
    photograph(frame, png);
  }

  static void photograph(JFrame frame, File png) throws Exception {
    onScreen(
        () -> {
          frame.validate();
          JComponent content = frame.getRootPane();
          BufferedImage image =
              new BufferedImage(
                  content.getWidth(), content.getHeight(), BufferedImage.TYPE_INT_RGB);
          content.paint(image.getGraphics());
          return ImageIO.write(image, "png", png);
        });
  }

  /** Types or picks the text; of checkboxes, clicks the one that bears it. */
  void enter(String key, String text) throws Exception {
    onScreen(
        () -> {
          for (Component part : parts(control(key)).toList()) {
            if (part instanceof JCheckBox box && box.getText().equals(text)) {
              box.doClick(0);
              return null;
            } else if (part instanceof JTextComponent field) {
              field.setText(text);
              return null;
            } else if (part instanceof JComboBox<?> choice && !choice.isEditable()) {
              choice.setSelectedItem(text);
              return null;
            }
          }
          throw new IllegalArgumentException(key + " has no place for " + text);
        });
  }

  boolean isEditable(String key) throws Exception {
    return onScreen(() -> control(key).isEnabled());
  }

  String note(String key) throws Exception {
    return onScreen(() -> ((JLabel) control(key + " note")).getText());
  }

  String offered(String key) throws Exception {
    return onScreen(
        () -> {
          JComboBox<?> choice = (JComboBox<?>) control(key);
          return IntStream.range(0, choice.getItemCount())
              .mapToObj(index -> choice.getItemAt(index).toString())
              .collect(Collectors.joining("\n"));
        });
  }

  /** Presses Apply and returns why that was refused, if it was. */
  String apply() throws Exception {
    return onScreen(
        () -> {
          try {
            node.applySettingsFromDialog();
            return "";
          } catch (InvalidSettingsException e) {
            return e.getMessage();
          }
        });
  }

  void close() {
    SwingUtilities.invokeLater(frame::dispose);
  }

  private Component control(String key) {
    return parts(frame).filter(part -> key.equals(part.getName())).findFirst().orElseThrow();
  }

  static Stream<Component> parts(Component whole) {
    Component[] children =
        whole instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(Stream.of(whole), Arrays.stream(children).flatMap(Dialog::parts));
  }

  static <T> T onScreen(Callable<T> action) throws Exception {
    FutureTask<T> task = new FutureTask<>(action);
    SwingUtilities.invokeLater(task);
    return task.get();
  }
}

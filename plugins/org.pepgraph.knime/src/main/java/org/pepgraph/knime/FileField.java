package org.pepgraph.knime;

import java.awt.BorderLayout;
import java.io.File;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.filechooser.FileNameExtensionFilter;

/** The location of a file to write, which the user types or picks. */
final class FileField extends JPanel implements Control {
  static final String HELP =
      "In KNIME, give a path, or a URL such as knime://knime.workflow/data/name that stands for one."
          + " A relative path starts at the workflow's folder. Missing folders are made.";

  private static final long serialVersionUID = 1L;

  private final JTextField location = new JTextField(32);

  FileField(List<String> extensions, Runnable changed) {
    super(new BorderLayout(6, 0));
    Controls.onEdit(location, changed);
    JButton browse = new JButton("Browse...");
    browse.addActionListener(event -> browse(extensions));
    add(location, BorderLayout.CENTER);
    add(browse, BorderLayout.EAST);
  }

  private void browse(List<String> extensions) {
    JFileChooser chooser = new JFileChooser(new File(text()).getParentFile());
    chooser.setFileFilter(
        new FileNameExtensionFilter(
            "*." + String.join(", *.", extensions), extensions.toArray(String[]::new)));
    if (chooser.showSaveDialog(this) == JFileChooser.APPROVE_OPTION) {
      File file = chooser.getSelectedFile();
      show(file.getPath() + (file.getName().contains(".") ? "" : "." + extensions.get(0)));
    }
  }

  @Override
  public int getBaseline(int width, int height) {
    return location.getBaseline(width, height);
  }

  @Override
  public JComponent view() {
    return this;
  }

  @Override
  public String text() {
    return location.getText().strip();
  }

  @Override
  public void show(String text) {
    location.setText(text);
  }

  @Override
  public boolean stretches() {
    return true;
  }
}

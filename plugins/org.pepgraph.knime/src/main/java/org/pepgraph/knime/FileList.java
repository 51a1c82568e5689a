package org.pepgraph.knime;

import java.awt.BorderLayout;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Locations of files, one per line, which the user types or picks. */
final class FileList extends JPanel implements Control {
  static final String HELP =
      "In KNIME, give one location per line: a path, or a URL such as"
          + " knime://knime.workflow/data/name. A relative path starts at the workflow's folder. In"
          + " a flow variable, part several locations by |.";

  private static final long serialVersionUID = 1L;

  private final JTextArea locations = new JTextArea(3, 40);
  private final JScrollPane scroller = new JScrollPane(locations);

  FileList(List<String> extensions, Runnable changed) {
    super(new BorderLayout(6, 3));
    Controls.onEdit(locations, changed);
    JButton browse = new JButton("Add files...");
    browse.addActionListener(event -> browse(extensions));
    JLabel hint = Controls.note("One per line: a path or a knime:// URL");
    add(scroller, BorderLayout.NORTH);
    add(hint, BorderLayout.CENTER);
    add(browse, BorderLayout.EAST);
  }

  private void browse(List<String> extensions) {
    List<String> present = text().lines().toList();
    File last =
        present.isEmpty() ? null : new File(present.get(present.size() - 1)).getParentFile();
    JFileChooser chooser = new JFileChooser(last);
    chooser.setMultiSelectionEnabled(true);
    if (!extensions.isEmpty()) {
      String[] endings =
          Stream.concat(extensions.stream(), Stream.of("gz")).distinct().toArray(String[]::new);
      chooser.setFileFilter(
          new FileNameExtensionFilter("*." + String.join(", *.", endings), endings));
    }
    if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
      Stream<String> picked = Arrays.stream(chooser.getSelectedFiles()).map(File::getPath);
      show(Stream.concat(present.stream(), picked).distinct().collect(Collectors.joining("\n")));
    }
  }

  @Override
  public int getBaseline(int width, int height) {
    return scroller.getInsets().top + locations.getFontMetrics(locations.getFont()).getAscent();
  }

  @Override
  public JComponent view() {
    return this;
  }

  @Override
  public String text() {
    return locations.getText().strip();
  }

  @Override
  public void show(String text) {
    locations.setText(text.replace('|', '\n'));
  }

  @Override
  public boolean stretches() {
    return true;
  }
}

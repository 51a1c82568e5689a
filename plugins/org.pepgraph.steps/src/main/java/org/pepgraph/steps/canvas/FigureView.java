package org.pepgraph.steps.canvas;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.files.StagedFiles;

/** A figure on the screen, with tooltips and a menu that saves it. */
final class FigureView extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient Figure figure;
  private final transient FigurePainter painter;
  private transient List<Pen.Tip> tips = List.of();

  FigureView(Figure figure) {
    this.figure = figure;
    painter = new FigurePainter(figure);
    Dimension size = new Dimension(figure.width(), painter.height());
    setPreferredSize(size);
    setMaximumSize(size);
    setBackground(Color.WHITE);
    setToolTipText("");
    getAccessibleContext().setAccessibleName(figure.title());
    JPopupMenu menu = new JPopupMenu();
    menu.add("Save as PNG…").addActionListener(event -> save());
    setComponentPopupMenu(menu);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D copy = (Graphics2D) graphics.create();
    tips = painter.paint(copy);
    copy.dispose();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    for (int i = tips.size() - 1; i >= 0; i--) {
      if (tips.get(i).area().contains(event.getPoint())) {
        String text = tips.get(i).text().replace("&", "&amp;").replace("<", "&lt;");
        return "<html>" + text.replace("\n", "<br>");
      }
    }
    return null;
  }

  private void save() {
    JFileChooser chooser = new JFileChooser();
    chooser.setSelectedFile(new File("figure.png"));
    if (chooser.showSaveDialog(this) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    Path file = chooser.getSelectedFile().toPath();
    if (Files.exists(file)
        && JOptionPane.showConfirmDialog(this, "Replace " + file + "?") != JOptionPane.YES_OPTION) {
      return;
    }
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(file, out -> out.write(FigurePainter.png(figure)));
      staged.publish();
    } catch (InputException e) {
      JOptionPane.showMessageDialog(this, e.getMessage());
    }
  }
}

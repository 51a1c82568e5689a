package org.pepgraph.steps.canvas;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;
import org.pepgraph.steps.figure.Atlas;
import org.pepgraph.steps.figure.Block;
import org.pepgraph.steps.figure.Catalogue;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Listing;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;

/** Sections as Swing components. */
public final class Views {
  private static final Dimension WINDOW = new Dimension(Figure.WIDTH + 40, 740);

  private Views() {}

  /** A tab per section, or the section itself if it is the only one. */
  public static JComponent of(List<Section> sections) {
    JComponent view;
    if (sections.size() == 1) {
      view = section(sections.get(0));
    } else {
      view = new JTabbedPane();
      sections.forEach(section -> view.add(section.title(), section(section)));
    }
    view.setPreferredSize(WINDOW);
    return view;
  }

  private static JComponent section(Section section) {
    JComponent content =
        section.blocks().size() == 1 && !(section.blocks().get(0) instanceof Figure)
            ? block(section.blocks().get(0))
            : column(section.blocks());
    return content instanceof Browser || content instanceof JScrollPane
        ? content
        : scrolling(content);
  }

  static JScrollPane scrolling(JComponent content) {
    JScrollPane pane = new JScrollPane(content);
    pane.getVerticalScrollBar().setUnitIncrement(20);
    pane.getHorizontalScrollBar().setUnitIncrement(20);
    return pane;
  }

  static JComponent column(List<? extends Block> blocks) {
    JPanel column = new JPanel();
    column.setLayout(new BoxLayout(column, BoxLayout.Y_AXIS));
    column.setBackground(Color.WHITE);
    for (Block block : blocks) {
      List<JComponent> parts = new ArrayList<>(List.of(block(block)));
      if (block instanceof Figure figure && !figure.caption().isEmpty()) {
        parts.add(text(figure.caption()));
      }
      for (JComponent part : parts) {
        part.setAlignmentX(Component.LEFT_ALIGNMENT);
        column.add(part);
      }
    }
    return column;
  }

  private static JComponent block(Block block) {
    if (block instanceof Figure figure) {
      return new FigureView(figure);
    } else if (block instanceof Catalogue catalogue) {
      return new Browser(catalogue.subject(), new CataloguePages(catalogue));
    } else if (block instanceof Atlas atlas) {
      return new Browser("Graph", new AtlasPages(atlas));
    } else if (block instanceof Listing listing) {
      return ListingView.of(listing);
    }
    return text(((Paragraph) block).text());
  }

  private static JComponent text(String text) {
    JTextArea area = new JTextArea();
    // Without this, the caret would scroll the view to the last caption.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setFont(Pen.TEXT);
    area.setEditable(false);
    area.setBackground(Color.WHITE);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setBorder(BorderFactory.createEmptyBorder(4, 12, 12, 12));
    area.setSize(Figure.WIDTH, Short.MAX_VALUE);
    Dimension size = new Dimension(Figure.WIDTH, area.getPreferredSize().height);
    area.setPreferredSize(size);
    area.setMaximumSize(size);
    return area;
  }
}

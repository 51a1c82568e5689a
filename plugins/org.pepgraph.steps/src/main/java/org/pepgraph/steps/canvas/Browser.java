package org.pepgraph.steps.canvas;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Paragraph;

/** Shows one page at a time, with a search field and buttons to step through the finds. */
final class Browser extends JPanel {
  /** Swing would otherwise render a name that starts with an HTML tag. */
  static final String NO_HTML = "html.disable";

  private static final long serialVersionUID = 1L;

  private final transient Pages pages;
  private final JTextField search = new JTextField(10);
  private final JComboBox<Pages.Page> finds = new JComboBox<>();
  private final JComboBox<String> scopes = new JComboBox<>();
  private final JButton previous = new JButton("Previous");
  private final JButton next = new JButton("Next");
  private final JLabel position = new JLabel();
  private final JScrollPane sheet = Views.scrolling(new JPanel());

  Browser(String subject, Pages pages) {
    super(new BorderLayout());
    this.pages = pages;
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    plain.putClientProperty(NO_HTML, true);
    finds.setRenderer(plain);
    // Spares measuring thousands of names.
    finds.setPrototypeDisplayValue(new Pages.Page("x".repeat(30), List::of));
    search.setToolTipText("Type a name or a part of it, and press Enter.");
    search.addActionListener(event -> find());
    finds.addActionListener(event -> showPage());
    previous.addActionListener(event -> finds.setSelectedIndex(finds.getSelectedIndex() - 1));
    next.addActionListener(event -> finds.setSelectedIndex(finds.getSelectedIndex() + 1));
    search.setText(pages.query());
    pages.scopes().forEach(scopes::addItem);
    scopes.setRenderer(plain);
    scopes.setPrototypeDisplayValue("x".repeat(24));
    scopes.setVisible(scopes.getItemCount() > 1);
    scopes.addActionListener(event -> find());
    // A row that wrapped would hide its end.
    JPanel bar = new JPanel();
    bar.setLayout(new BoxLayout(bar, BoxLayout.X_AXIS));
    bar.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 0));
    List.of(
            scopes,
            new JLabel("Search"),
            search,
            new JLabel(subject),
            finds,
            previous,
            next,
            position)
        .forEach(
            part -> {
              bar.add(part);
              bar.add(Box.createHorizontalStrut(6));
            });
    add(bar, BorderLayout.NORTH);
    add(sheet, BorderLayout.CENTER);
    setPreferredSize(new Dimension(Figure.WIDTH, 640));
    find();
  }

  private void find() {
    List<Pages.Page> found = pages.find(scopes.getSelectedIndex(), search.getText().strip());
    finds.setModel(new DefaultComboBoxModel<>(found.toArray(Pages.Page[]::new)));
    showPage();
  }

  private void showPage() {
    int index = finds.getSelectedIndex();
    int count = finds.getItemCount();
    previous.setEnabled(index > 0);
    next.setEnabled(index + 1 < count);
    position.setText(Labels.count(index + 1L) + " of " + Labels.count(count));
    String nothing = search.getText().isBlank() ? "There is no data to show." : "Nothing matches.";
    sheet.setViewportView(
        Views.column(
            index < 0 ? List.of(new Paragraph(nothing)) : finds.getItemAt(index).blocks().get()));
  }
}

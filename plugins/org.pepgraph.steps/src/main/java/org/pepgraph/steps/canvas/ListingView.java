package org.pepgraph.steps.canvas;

import java.util.Comparator;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;
import org.pepgraph.steps.figure.Listing;

/** A listing as a sortable table. */
final class ListingView {
  private static final Comparator<String> NUMBERS_THEN_TEXT =
      Comparator.comparingDouble(ListingView::number).thenComparing(Comparator.naturalOrder());

  private ListingView() {}

  static JComponent of(Listing listing) {
    DefaultTableModel model = new DefaultTableModel(listing.header().toArray(), 0);
    listing.rows().forEach(row -> model.addRow(row.toArray()));
    TableRowSorter<DefaultTableModel> sorter = new TableRowSorter<>(model);
    for (int column = 0; column < listing.header().size(); column++) {
      sorter.setComparator(column, NUMBERS_THEN_TEXT);
    }
    JTable table = new JTable(model);
    table.setRowSorter(sorter);
    table.getColumnModel().setColumnMargin(10);
    for (int column = 0; column < listing.header().size(); column++) {
      fit(table.getColumnModel().getColumn(column), listing, column);
    }
    table.setDefaultEditor(Object.class, null);
    if (table.getTableHeader().getDefaultRenderer() instanceof JComponent header) {
      header.putClientProperty(Browser.NO_HTML, true);
    }
    return new JScrollPane(table);
  }

  private static void fit(TableColumn view, Listing listing, int column) {
    List<String> cells = listing.rows().stream().map(row -> row.get(column)).toList();
    DefaultTableCellRenderer plain = new DefaultTableCellRenderer();
    plain.putClientProperty(Browser.NO_HTML, true);
    if (cells.stream().allMatch(cell -> cell.isEmpty() || !Double.isNaN(number(cell)))) {
      plain.setHorizontalAlignment(SwingConstants.RIGHT);
    }
    view.setCellRenderer(plain);
    int letters = cells.stream().mapToInt(String::length).max().orElse(0);
    view.setPreferredWidth(
        8 * Math.min(40, Math.max(letters, listing.header().get(column).length())) + 12);
  }

  private static double number(String cell) {
    try {
      return Double.parseDouble(cell.replaceAll("[,%<]", "").replace("∞", "Infinity"));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}

package org.pepgraph.steps.canvas;

import java.util.Comparator;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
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
    DefaultTableCellRenderer plain = new DefaultTableCellRenderer();
    plain.putClientProperty(Browser.NO_HTML, true);
    JTable table = new JTable(model);
    table.setRowSorter(sorter);
    table.setDefaultRenderer(Object.class, plain);
    table.setDefaultEditor(Object.class, null);
    if (table.getTableHeader().getDefaultRenderer() instanceof JComponent header) {
      header.putClientProperty(Browser.NO_HTML, true);
    }
    return new JScrollPane(table);
  }

  private static double number(String cell) {
    try {
      return Double.parseDouble(cell.replaceAll("[,%<]", "").replace("∞", "Infinity"));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}

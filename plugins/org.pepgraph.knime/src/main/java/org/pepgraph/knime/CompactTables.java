package org.pepgraph.knime;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableDomainCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.IndexedTable;

/** Decides whether tables are compact, and gives none where this KNIME cannot have them. */
final class CompactTables {
  private static final String PROPERTY = "pepgraph.compact";

  /** Below this a plain table takes under a second, and stays readable without Pepgraph. */
  private static final long USUAL_THRESHOLD = 100_000;

  private CompactTables() {}

  /** The number of peptides from which a new table is compact. */
  static long threshold() {
    String text = System.getProperty(PROPERTY, "" + USUAL_THRESHOLD).strip();
    if (text.equalsIgnoreCase("false")) {
      return Long.MAX_VALUE;
    } else if (!text.matches("\\d{1,18}")) {
      throw new InputException(
          "In knime.ini, -D"
              + PROPERTY
              + " must be false or a number of peptides, not "
              + InputException.quote(text)
              + ".");
    }
    return Long.parseLong(text);
  }

  /** The form behind a table, if it is compact. */
  static Optional<IndexedTable> formOf(BufferedDataTable table) {
    try {
      return CompactTable.formOf(table);
    } catch (LinkageError e) {
      // Then none was made.
      return Optional.empty();
    }
  }

  /** The compact table of a form; nothing if the caller has to write a plain one. */
  static Optional<BufferedDataTable> create(
      IndexedTable form,
      DataTableSpec spec,
      @Nullable BufferedDataTable base,
      ExecutionContext context,
      Monitor monitor) {
    if (threshold() == Long.MAX_VALUE) {
      return Optional.empty();
    }
    try {
      CompactTable.checkLinkage();
      return Optional.of(CompactTable.create(form, spec, base, context, monitor));
    } catch (LinkageError e) {
      monitor.warn(
          "Compact tables do not fit this KNIME, so large tables take longer. Update Pepgraph.");
      return Optional.empty();
    } catch (IOException e) {
      throw new InputException(
          "KNIME's temporary folder cannot be written: " + InputException.describe(e) + ".", e);
    }
  }

  /** The column with the values and bounds that KNIME would have noted in storing its cells. */
  static DataColumnSpec withDomain(DataColumnSpec spec, IndexedTable form) {
    DataTableDomainCreator domain = new DataTableDomainCreator(new DataTableSpec(spec), false);
    List<Column> columns = form.columns();
    int column = Column.indexOf(columns, spec.getName());
    boolean text = Cells.columnType(spec.getType()) == Column.Type.TEXT;
    // Text has no bounds, and no values either once there are too many.
    int most = text ? domain.getMaxPossibleValues() : Integer.MAX_VALUE;
    if (spec.getType().isCollectionType() || (form.isDistinct(column) && form.size() > most)) {
      return spec;
    }
    IndexedTable.Lookup lookup = form.lookup();
    RowKey key = RowKey.createRowKey(0L);
    Set<Object> seen = new HashSet<>();
    for (int row = 0; row < form.size() && seen.size() <= most; row++) {
      Object value = lookup.cell(row, column);
      if (value != null && (!text || seen.add(value))) {
        domain.updateDomain(
            new DefaultRow(key, Cells.cell(value, columns.get(column).type(), spec)));
      }
    }
    return domain.createSpec().getColumnSpec(0);
  }
}

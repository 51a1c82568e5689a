package org.pepgraph.knime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.SelectedTable;
import org.pepgraph.steps.table.Table;

/** Makes KNIME specs and tables of a step's outputs. */
final class OutputTables {
  private OutputTables() {}

  /** The spec, if it is known before the step has run. */
  static Optional<DataTableSpec> spec(Output output, Plan plan, Map<Input, DataTableSpec> inputs) {
    Optional<List<Column>> planned = output.planner().apply(plan);
    if (output.base() == null) {
      return planned.map(columns -> new DataTableSpec(specs(columns)));
    }
    return Optional.ofNullable(inputs.get(output.base()))
        .flatMap(base -> planned.map(added -> extension(base, added, row -> new Object[0])))
        .map(ColumnRearranger::createSpec);
  }

  static BufferedDataTable write(Table table, ExecutionContext context, NodeMonitor monitor)
      throws CanceledExecutionException {
    if (table instanceof InputTable input) {
      return input.data();
    } else if (table instanceof SelectedTable selected) {
      return select(write(selected.base(), context, monitor), selected.keep(), context, monitor);
    } else if (table instanceof ExtendedTable extended) {
      BufferedDataTable base = write(extended.base(), context, monitor);
      return context.createColumnRearrangeTable(
          base,
          extension(base.getDataTableSpec(), extended.added(), extended.cells()),
          monitor.bar());
    }
    List<Column> columns = table.columns();
    BufferedDataContainer container =
        context.createDataContainer(new DataTableSpec(specs(columns)));
    AtomicLong rows = new AtomicLong();
    try {
      table.scan(
          monitor,
          row ->
              container.addRowToTable(
                  new DefaultRow(
                      RowKey.createRowKey(rows.getAndIncrement()), cells(columns, row::get))));
    } finally {
      // Even after a failure, or KNIME does not delete its temporary file.
      container.close();
    }
    return container.getTable();
  }

  private static BufferedDataTable select(
      BufferedDataTable base, IntPredicate keep, ExecutionContext context, Monitor monitor) {
    BufferedDataContainer container = context.createDataContainer(base.getDataTableSpec());
    try (CloseableRowIterator rows = base.iterator()) {
      for (int number = 0; rows.hasNext(); number++) {
        monitor.checkCancelled();
        DataRow row = rows.next();
        if (keep.test(number)) {
          container.addRowToTable(row);
        }
      }
    } finally {
      container.close();
    }
    return container.getTable();
  }

  /** Stores only the added columns; the table refers to the input for the others. */
  private static ColumnRearranger extension(
      DataTableSpec base, List<Column> added, IntFunction<@Nullable Object[]> values) {
    ColumnRearranger rearranger = new ColumnRearranger(base);
    rearranger.remove(
        added.stream().map(Column::name).filter(base::containsName).toArray(String[]::new));
    rearranger.append(
        new AbstractCellFactory(specs(added)) {
          @Override
          public DataCell[] getCells(DataRow row, long index) {
            @Nullable Object[] ofRow = values.apply(Math.toIntExact(index));
            return cells(added, column -> ofRow[column]);
          }
        });
    // Moves a column that replaces one of the input's back to that one's place.
    rearranger.permute(base.getColumnNames());
    return rearranger;
  }

  private static DataColumnSpec[] specs(List<Column> columns) {
    return columns.stream()
        .map(column -> new DataColumnSpecCreator(column.name(), Cells.dataType(column.type())))
        .map(DataColumnSpecCreator::createSpec)
        .toArray(DataColumnSpec[]::new);
  }

  private static DataCell[] cells(List<Column> columns, IntFunction<@Nullable Object> values) {
    DataCell[] cells = new DataCell[columns.size()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = Cells.cell(values.apply(column), columns.get(column).type());
    }
    return cells;
  }
}

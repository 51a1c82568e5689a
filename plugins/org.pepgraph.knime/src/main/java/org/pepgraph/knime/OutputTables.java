package org.pepgraph.knime;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.compact.CompactForm;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.IndexedTable;
import org.pepgraph.steps.table.SelectedTable;
import org.pepgraph.steps.table.Table;

/** Makes KNIME specs and tables of the outputs of one run of a step. */
final class OutputTables {
  private final boolean listsAsText;

  /** One output may be based on another. */
  private final IdentityHashMap<Table, BufferedDataTable> written = new IdentityHashMap<>();

  OutputTables(Settings settings) {
    listsAsText = settings.get(NodeStep.LISTS_AS_TEXT);
  }

  /** The spec, if it is known before the step has run. */
  Optional<DataTableSpec> spec(Output output, Plan plan, Map<Input, DataTableSpec> inputs) {
    Optional<List<Column>> planned = output.planner().apply(plan);
    if (output.base() == null) {
      return planned.map(columns -> new DataTableSpec(specs(columns)));
    }
    return Optional.ofNullable(inputs.get(output.base()))
        .flatMap(base -> planned.map(added -> extension(base, added, row -> new Object[0])))
        .map(ColumnRearranger::createSpec);
  }

  BufferedDataTable write(Table table, ExecutionContext context, NodeMonitor monitor) {
    BufferedDataTable data = written.get(table);
    if (data != null) {
      return data;
    } else if (table instanceof InputTable input) {
      data = input.data();
    } else if (table instanceof SelectedTable selected) {
      data = select(selected, context, monitor);
    } else if (table instanceof ExtendedTable extended) {
      data = extend(extended, context, monitor);
    } else {
      data =
          CompactForm.of(table, CompactTables.threshold())
              .flatMap(form -> compact(form, form.columns(), null, context, monitor))
              .orElseGet(() -> plain(table, context, monitor));
    }
    written.put(table, data);
    return data;
  }

  /** The columns that are not {@code made} by this step are the base's, with their domains. */
  private Optional<BufferedDataTable> compact(
      IndexedTable form,
      List<Column> made,
      @Nullable BufferedDataTable base,
      ExecutionContext context,
      Monitor monitor) {
    monitor.advance("Storing the table", 0);
    DataColumnSpec[] columns =
        form.columns().stream()
            .map(
                column ->
                    base == null || Column.indexOf(made, column.name()) >= 0
                        ? CompactTables.withDomain(spec(column), form)
                        : base.getDataTableSpec().getColumnSpec(column.name()))
            .toArray(DataColumnSpec[]::new);
    return CompactTables.create(form, new DataTableSpec(columns), base, context, monitor);
  }

  private BufferedDataTable plain(Table table, ExecutionContext context, Monitor monitor) {
    List<Column> columns = table.columns();
    DataColumnSpec[] specs = specs(columns);
    BufferedDataContainer container = container(new DataTableSpec(specs), context);
    AtomicLong rows = new AtomicLong();
    try {
      table.scan(
          monitor,
          row ->
              container.addRowToTable(
                  new DefaultRow(
                      RowKey.createRowKey(rows.getAndIncrement()),
                      cells(columns, specs, row::get))));
    } finally {
      // Even after a failure, or KNIME does not delete its temporary file.
      container.close();
    }
    return container.getTable();
  }

  /** Our keys cannot repeat, and KNIME would sort millions of them on disk to make sure. */
  private static BufferedDataContainer container(DataTableSpec spec, ExecutionContext context) {
    return context.createDataContainer(
        spec,
        DataContainerSettings.builder()
            .withInitializedDomain(true)
            .withCheckDuplicateRowKeys(false)
            .build());
  }

  private BufferedDataTable select(
      SelectedTable table, ExecutionContext context, NodeMonitor monitor) {
    BufferedDataTable base = write(table.base(), context, monitor);
    return CompactTables.formOf(base)
        .flatMap(form -> compact(CompactForm.of(table, form), List.of(), base, context, monitor))
        .orElseGet(() -> copy(base, table.keep(), context, monitor));
  }

  private static BufferedDataTable copy(
      BufferedDataTable base, IntPredicate keep, ExecutionContext context, Monitor monitor) {
    BufferedDataContainer container = container(base.getDataTableSpec(), context);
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

  private BufferedDataTable extend(
      ExtendedTable table, ExecutionContext context, NodeMonitor monitor) {
    BufferedDataTable base = write(table.base(), context, monitor);
    Optional<BufferedDataTable> compact =
        CompactTables.formOf(base)
            .flatMap(form -> CompactForm.of(table, form))
            .flatMap(form -> compact(form, table.added(), base, context, monitor));
    if (compact.isPresent()) {
      return compact.get();
    }
    try {
      return context.createColumnRearrangeTable(
          base, extension(base.getDataTableSpec(), table.added(), table.cells()), monitor.bar());
    } catch (CanceledExecutionException e) {
      throw new CancellationException();
    }
  }

  /** Stores only the added columns; the table refers to the input for the others. */
  private ColumnRearranger extension(
      DataTableSpec base, List<Column> added, IntFunction<@Nullable Object[]> values) {
    DataColumnSpec[] specs = specs(added);
    ColumnRearranger rearranger = new ColumnRearranger(base);
    rearranger.remove(
        added.stream().map(Column::name).filter(base::containsName).toArray(String[]::new));
    rearranger.append(
        new AbstractCellFactory(specs) {
          @Override
          public DataCell[] getCells(DataRow row, long index) {
            @Nullable Object[] ofRow = values.apply(Math.toIntExact(index));
            return cells(added, specs, column -> ofRow[column]);
          }
        });
    // Moves a column that replaces one of the input's back to that one's place.
    rearranger.permute(base.getColumnNames());
    return rearranger;
  }

  private DataColumnSpec[] specs(List<Column> columns) {
    return columns.stream().map(this::spec).toArray(DataColumnSpec[]::new);
  }

  private DataColumnSpec spec(Column column) {
    Column.Type type = listsAsText && column.type().isList() ? Column.Type.TEXT : column.type();
    return new DataColumnSpecCreator(column.name(), Cells.dataType(type)).createSpec();
  }

  private static DataCell[] cells(
      List<Column> columns, DataColumnSpec[] specs, IntFunction<@Nullable Object> values) {
    DataCell[] cells = new DataCell[columns.size()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = Cells.cell(values.apply(column), columns.get(column).type(), specs[column]);
    }
    return cells;
  }
}

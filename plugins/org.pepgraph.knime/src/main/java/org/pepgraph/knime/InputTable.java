package org.pepgraph.knime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** A KNIME table as a step reads it: streamed, and converted only in the cells that it asks for. */
record InputTable(BufferedDataTable data, List<Column> columns) implements Table {
  private static final int ROWS_PER_REPORT = 1024;

  InputTable(BufferedDataTable data) {
    this(data, columnsOf(data.getDataTableSpec()));
  }

  /**
   * The specs of the input tables whose columns are known. Some readers announce a table without
   * columns until they have run, which tells as little as no spec.
   */
  static Map<Input, DataTableSpec> knownSpecs(
      Declaration declaration, @Nullable PortObjectSpec[] specs) {
    Map<Input, DataTableSpec> known = new HashMap<>();
    for (int port = 0; port < specs.length; port++) {
      if (specs[port] instanceof DataTableSpec spec && spec.getNumColumns() > 0) {
        known.put(declaration.inputs().get(port), spec);
      }
    }
    return known;
  }

  static Plan plan(Settings settings, Map<Input, DataTableSpec> specs) {
    Map<Input, List<Column>> columns = new HashMap<>();
    specs.forEach((input, spec) -> columns.put(input, columnsOf(spec)));
    return new Plan(settings, columns);
  }

  private static List<Column> columnsOf(DataTableSpec spec) {
    return IntStream.range(0, spec.getNumColumns())
        .mapToObj(spec::getColumnSpec)
        .map(column -> new Column(column.getName(), Cells.columnType(column.getType()), ""))
        .toList();
  }

  @Override
  public Table origin() {
    // Lists that were made text are read as text, since the reader's separators then matter.
    return CompactTables.formOf(data)
        .filter(form -> lists(form.columns()) == lists(columns))
        .map(Table::origin)
        .orElse(this);
  }

  private static long lists(List<Column> columns) {
    return columns.stream().filter(column -> column.type().isList()).count();
  }

  @Override
  public void scan(Monitor monitor, Consumer<Row> rows) {
    try (CloseableRowIterator iterator = data.iterator()) {
      for (long row = 0; iterator.hasNext(); row++) {
        if (row % ROWS_PER_REPORT == 0) {
          monitor.advance("Reading rows", (double) row / data.size());
        }
        rows.accept(new InputRow(iterator.next(), columns));
      }
    }
  }

  private record InputRow(DataRow row, List<Column> columns) implements Row {
    @Override
    public @Nullable Object get(int column) {
      return Cells.value(row.getCell(column), columns.get(column).type());
    }

    @Override
    public String place() {
      return "row " + InputException.quote(row.getKey().getString());
    }
  }
}

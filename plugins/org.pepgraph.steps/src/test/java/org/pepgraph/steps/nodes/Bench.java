package org.pepgraph.steps.nodes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ComputedTable;
import org.pepgraph.steps.table.Table;

/** Runs steps on tables of plain rows, as KNIME hands them over, and keeps the warnings. */
final class Bench {
  final List<String> warnings = new ArrayList<>();
  private final Monitor monitor = Monitor.warningsTo(warnings::add);
  private Settings settings = Settings.DEFAULTS;

  Bench set(Setting<?> setting, String text) {
    settings = settings.with(setting, text);
    return this;
  }

  Execution prepare(Step step) {
    return new Execution(step, settings, location -> Source.of(Path.of(location)), monitor);
  }

  Execution run(Step step, Input input, Table table) {
    return prepare(step).connect(input, plain(table)).run();
  }

  Execution digest(String fasta) {
    return prepare(new FastaDigester())
        .connect(FastaDigester.FILE_PORT, List.of(Source.of("db", fasta)))
        .run();
  }

  Table graph(Table peptides) {
    return run(new GraphBuilder(), PeptideInput.PORT, peptides).output(GraphBuilder.GRAPH);
  }

  /** Columns are written as name:TYPE, or only the name for text. */
  static Table table(String columns, Object[]... rows) {
    List<Column> parsed =
        Arrays.stream(columns.split(","))
            .map(column -> column.strip().split(":(?=[A-Z]+$)"))
            .map(
                c ->
                    new Column(
                        c[0], c.length == 1 ? Column.Type.TEXT : Column.Type.valueOf(c[1]), ""))
            .toList();
    return table(parsed, List.of(rows));
  }

  static Table table(List<Column> columns, List<Object[]> rows) {
    return new ComputedTable(columns) {
      @Override
      protected int size() {
        return rows.size();
      }

      @Override
      protected IntFunction<Object[]> cells(Monitor monitor) {
        return rows::get;
      }
    };
  }

  static Object[] row(Object... cells) {
    return cells;
  }

  static List<Object[]> rows(Table table) {
    List<Object[]> rows = new ArrayList<>();
    int width = table.columns().size();
    table.scan(
        Monitor.warningsTo(w -> {}),
        row -> rows.add(IntStream.range(0, width).mapToObj(row::get).toArray()));
    return rows;
  }

  /** A copy that has lost the objects behind it. */
  static Table plain(Table table) {
    return table(table.columns(), rows(table));
  }

  /** The named cells of each row, or all of them, joined by blanks. */
  static List<String> show(Table table, String... names) {
    int[] columns =
        names.length == 0
            ? IntStream.range(0, table.columns().size()).toArray()
            : Arrays.stream(names)
                .mapToInt(name -> Column.indexOf(table.columns(), name))
                .toArray();
    return rows(table).stream()
        .map(
            row ->
                Arrays.stream(columns)
                    .mapToObj(c -> String.valueOf(row[c]))
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}

package org.pepgraph.steps.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/**
 * A table for reading, with its cells as text. Columns of numbers sort as numbers.
 *
 * @param targets empty or, in a report's catalogue, what a click on each row shows in the atlas
 */
public record Listing(List<String> header, List<List<String>> rows, List<Target> targets)
    implements Block {
  /** A protein in a dataset of an {@link Atlas}. */
  public record Target(String dataset, String accession) {}

  public Listing(List<String> header, List<List<String>> rows) {
    this(header, rows, List.of());
  }

  /** A table as it can be printed: without lists and empty columns, and with places to break. */
  public static Listing narrow(Table table, Monitor monitor) {
    List<Column> columns = table.columns();
    List<List<String>> rows = new ArrayList<>();
    table.scan(
        monitor,
        row -> rows.add(IntStream.range(0, columns.size()).mapToObj(i -> text(row, i)).toList()));
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(column -> columns.get(column).type() != Column.Type.LIST)
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    return new Listing(
        kept.stream().map(column -> columns.get(column).name().replace('_', ' ')).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  private static String text(Row row, int column) {
    return row.get(column) instanceof Double number
        ? Labels.number(number)
        : row.text(column).replace(";", "; ");
  }
}

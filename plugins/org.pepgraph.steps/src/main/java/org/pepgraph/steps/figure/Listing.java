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

  public static Listing of(Table table, Monitor monitor) {
    List<String> header = table.columns().stream().map(Column::name).toList();
    List<List<String>> rows = new ArrayList<>();
    table.scan(
        monitor,
        row -> rows.add(IntStream.range(0, header.size()).mapToObj(i -> text(row, i)).toList()));
    return new Listing(header, rows);
  }

  private static String text(Row row, int column) {
    Object cell = row.get(column);
    if (cell instanceof Double number) {
      return Labels.number(number);
    }
    return cell instanceof List<?> ? String.join("; ", row.names(column, "")) : row.text(column);
  }
}

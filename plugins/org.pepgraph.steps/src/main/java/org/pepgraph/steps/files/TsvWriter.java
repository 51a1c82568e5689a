package org.pepgraph.steps.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ListText;
import org.pepgraph.steps.table.Table;

/** Writes a table as UTF-8 with tabs and a header. Missing cells are empty. */
public final class TsvWriter {
  private TsvWriter() {}

  public static void write(Table table, OutputStream out, Monitor monitor) throws IOException {
    List<Column> columns = table.columns();
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator('\t')
            .lineDelimiter(LineDelimiter.LF)
            .commentCharacter('\0')
            .build(text);
    String[] cells = new String[columns.size()];
    try {
      csv.writeRecord(columns.stream().map(column -> guarded(column.name())).toList());
      table.scan(
          monitor,
          row -> {
            Arrays.setAll(cells, i -> format(row.get(i), columns.get(i).type()));
            csv.writeRecord(cells);
          });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    csv.flush();
  }

  private static String format(@Nullable Object cell, Column.Type type) {
    if (cell == null) {
      return "";
    } else if (cell instanceof Double number) {
      return format(number);
    } else if (cell instanceof List<?> members) {
      List<String> names = members.stream().map(Object::toString).toList();
      return guarded(
          type == Column.Type.NODE_LIST ? ListText.joinNodes(names) : DelimitedList.join(names));
    }
    return cell instanceof String text ? guarded(text) : cell.toString();
  }

  /** All digits, and an exponent only for extreme values. */
  private static String format(double number) {
    double size = Math.abs(number);
    if (Double.isNaN(number)) {
      return "";
    } else if (size < 1e15 && number == Math.rint(number)) {
      return Long.toString((long) number);
    }
    String text = Double.toString(number);
    boolean plain = text.indexOf('E') >= 0 && size >= 1e-6 && size < 1e15;
    return plain ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** Keeps a spreadsheet from running text as a formula; {@link DelimitedText} undoes it. */
  private static String guarded(String text) {
    int i = 0;
    while (i < text.length() && text.charAt(i) == '\'') {
      i++;
    }
    return i < text.length() && "=+-@".indexOf(text.charAt(i)) >= 0 ? "'" + text : text;
  }
}

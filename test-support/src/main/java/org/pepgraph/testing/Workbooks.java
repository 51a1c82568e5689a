package org.pepgraph.testing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes Excel workbooks for tests. */
public final class Workbooks {
  private Workbooks() {}

  /**
   * Writes the sheets in the map's order. A cell is a String, Number, Boolean, LocalDate or null.
   */
  public static void write(Path file, Map<String, List<List<Object>>> sheets) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
        Workbook workbook = new Workbook(out, "Pepgraph", "1.0")) {
      sheets.forEach(
          (name, rows) -> {
            Worksheet sheet = workbook.newWorksheet(name);
            for (int row = 0; row < rows.size(); row++) {
              for (int column = 0; column < rows.get(row).size(); column++) {
                set(sheet, row, column, rows.get(row).get(column));
              }
            }
          });
    }
  }

  private static void set(Worksheet sheet, int row, int column, @Nullable Object cell) {
    if (cell instanceof Number number) {
      sheet.value(row, column, number);
    } else if (cell instanceof Boolean flag) {
      sheet.value(row, column, flag);
    } else if (cell instanceof LocalDate date) {
      sheet.value(row, column, date);
      sheet.style(row, column).format("d-mmm").set();
    } else if (cell != null) {
      sheet.value(row, column, (String) cell);
    }
  }
}

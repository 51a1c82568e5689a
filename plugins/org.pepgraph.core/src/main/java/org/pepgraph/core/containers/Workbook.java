package org.pepgraph.core.containers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.SourceTable;

/**
 * An Excel workbook (.xlsx). Sheets are streamed, and only the shared strings are held. A formula
 * gives its stored result, an error is missing, and a date is text in ISO form. Its tables can be
 * scanned until it is closed.
 */
public final class Workbook implements AutoCloseable {
  private static final int HEADER_ROWS = 1000;
  private static final int ROWS_FOR_A_GUESS = 30;
  private static final String COMPOUND_FILE = "d0cf11e0";
  private static final String ZIP_FILE = "504b";

  private final String name;
  private final ZipFile zip;
  private final WorkbookParts parts;
  private final List<String> strings;
  private final DateStyles styles;

  private Workbook(String name, ZipFile zip) {
    this.name = name;
    this.zip = zip;
    parts = new WorkbookParts(zip);
    strings = parts.sharedStrings();
    styles = parts.dateStyles();
  }

  /** Opens the file, which messages call by the given name. */
  public static Workbook open(Path file, String name) {
    try {
      checkStart(file);
      // Every byte is a character in this encoding, so no name of an entry is refused.
      ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
      try {
        return new Workbook(name, zip);
      } catch (RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (IOException | RuntimeException e) {
      if (e instanceof ZipException && String.valueOf(e.getMessage()).contains("encrypted")) {
        throw new InputException(name + ": the zip file has a password. Unpack it first.", e);
      }
      throw Unreadable.at(name, e);
    }
  }

  private static void checkStart(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new Unreadable("this is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = HexFormat.of().formatHex(in.readNBytes(4));
      if (start.equals(COMPOUND_FILE)) {
        throw new Unreadable(
            "this is an old Excel workbook (.xls), or one with a password. Save it as .xlsx"
                + " without a password.");
      } else if (!start.startsWith(ZIP_FILE)) {
        throw new Unreadable("this is not an Excel workbook.");
      }
    }
  }

  /** The names of the sheets in their order, hidden ones too. */
  public List<String> sheets() {
    return parts.sheets();
  }

  /**
   * The table below the first accepted row, unless that is only a title above a wider accepted row.
   * The first 1,000 rows that are not blank are tried.
   */
  public Optional<SourceTable> table(String sheet, Predicate<List<String>> isHeader) {
    try (SheetRows rows = rows(sheet)) {
      for (int i = 0; i < HEADER_ROWS && rows.next(); i++) {
        if (isHeader.test(rows.texts())) {
          SourceTable table = below(sheet, rows);
          boolean title =
              filled(table.header()) == 1
                  && rows.next()
                  && filled(rows.texts()) > 1
                  && isHeader.test(rows.texts());
          return Optional.of(title ? below(sheet, rows) : table);
        }
      }
      return Optional.empty();
    }
  }

  /**
   * The table below the first row that is neither a comment nor much narrower than the next ones.
   */
  public Optional<SourceTable> table(String sheet) {
    List<Long> widths = new ArrayList<>();
    try (SheetRows rows = rows(sheet)) {
      for (int i = 0; i < HEADER_ROWS && widths.size() < ROWS_FOR_A_GUESS && rows.next(); i++) {
        if (!isComment(rows.texts())) {
          widths.add(filled(rows.texts()));
        }
      }
    }
    if (widths.isEmpty()) {
      return table(sheet, cells -> true);
    }
    Collections.sort(widths);
    long usual = widths.get(widths.size() / 2);
    return table(sheet, cells -> !isComment(cells) && 2 * filled(cells) > usual);
  }

  private static boolean isComment(List<String> cells) {
    return cells.get(0).startsWith("#");
  }

  private static long filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  private SourceTable below(String sheet, SheetRows header) {
    return new SheetTable(place(sheet), header.texts(), header.number(), () -> rows(sheet));
  }

  private SheetRows rows(String sheet) {
    if (!sheets().contains(sheet)) {
      throw new InputException(name + ": there is no sheet " + InputException.quote(sheet) + ".");
    }
    try {
      return new SheetRows(place(sheet), parts.sheet(sheet), strings, styles);
    } catch (RuntimeException e) {
      throw Unreadable.at(place(sheet), e);
    }
  }

  private String place(String sheet) {
    return name + ", sheet " + InputException.quote(sheet);
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw Unreadable.at(name, e);
    }
  }
}

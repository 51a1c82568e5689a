package org.pepgraph.core.incidence;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.TextInput;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;

/**
 * Reads the incidence matrix of net4pg (Fancello and Burger 2022): a row of numbers per peptide,
 * and two files with the names. Only the cells that are not zero are held.
 */
public final class MatrixReader {
  private static final int MAX_CELL = 100;

  /** The names in file order, and for each peptide the positions of its proteins. */
  public record Matrix(List<String> peptides, List<String> proteins, IntLists proteinsOfPeptide) {}

  private final Source source;
  private final Source proteinNames;
  private final List<String> proteins;
  private final IntLists.Builder rows = new IntLists.Builder();
  private final char[] cell = new char[MAX_CELL];
  private int cellLength;
  private int column;
  private int emptyCells;
  private long line = 1;

  private MatrixReader(Source source, Source proteinNames, List<String> proteins) {
    this.source = source;
    this.proteinNames = proteinNames;
    this.proteins = proteins;
  }

  public static Matrix read(
      Source matrix, Source peptideNames, Source proteinNames, Monitor monitor) {
    List<String> peptides = names(peptideNames, monitor.part(0, 0));
    List<String> proteins = names(proteinNames, monitor.part(0, 0));
    MatrixReader reader = new MatrixReader(matrix, proteinNames, proteins);
    try (Reader in = TextInput.open(matrix, monitor)) {
      reader.read(in, peptides.size(), peptideNames);
    } catch (IOException e) {
      throw InputException.reading(matrix, e);
    }
    if (reader.rows.count() < peptides.size()) {
      throw reader.fault(
          "the matrix ends after "
              + reader.rows.count()
              + " rows, but "
              + lists(peptideNames, peptides.size(), "peptides"));
    }
    return new Matrix(peptides, proteins, reader.rows.build());
  }

  private static List<String> names(Source source, Monitor monitor) {
    List<String> names = new ArrayList<>();
    Set<String> known = new HashSet<>();
    Tally repeated = new Tally();
    TextInput.forEachLine(
        source,
        monitor,
        (text, line) -> {
          String name = text.strip();
          name = name.matches("\".*\"") ? name.substring(1, name.length() - 1) : name;
          if (name.indexOf('\t') >= 0) {
            throw InputException.at(
                source, line, "a line must hold one name, but this one has several cells.");
          } else if (!name.isEmpty()) {
            names.add(name);
            if (!known.add(name)) {
              repeated.add(name + " in line " + line);
            }
          }
        });
    if (names.isEmpty()) {
      throw new InputException(source.name() + ": the file is empty.");
    }
    repeated.warn(monitor, source.name() + ": names that occur again, and are taken as one");
    return names;
  }

  /** Without a string per cell, as a row is thousands of cells of which nearly all are 0. */
  private void read(Reader in, int expectedRows, Source peptideNames) throws IOException {
    char[] buffer = new char[1 << 16];
    char separator = 0;
    char previous = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      separator = separator == 0 ? separator(new String(buffer, 0, count)) : separator;
      for (int i = 0; i < count; i++) {
        if (cellLength == 0 && emptyCells == 0) {
          int first = i;
          i = afterZeros(buffer, i, count, separator);
          column += (i - first) / 2;
          previous = i > first ? separator : previous;
        }
        char c = buffer[i];
        if (c == separator) {
          endCell();
        } else if (c == '\n' || c == '\r') {
          endRow(expectedRows, peptideNames);
          line += c == '\n' && previous == '\r' ? 0 : 1;
        } else if (cellLength < MAX_CELL) {
          cell[cellLength++] = c;
        } else {
          throw notANumber(new String(cell));
        }
        previous = c;
      }
    }
    endRow(expectedRows, peptideNames);
  }

  /** Skips cells that are a single 0, but never the buffer's last character. */
  private static int afterZeros(char[] buffer, int from, int to, char separator) {
    int i = from;
    while (i < to - 2 && buffer[i] == '0' && buffer[i + 1] == separator) {
      i += 2;
    }
    return i;
  }

  private static char separator(String start) {
    return (char) "\t;, ".chars().filter(c -> start.indexOf(c) >= 0).findFirst().orElse('\t');
  }

  private void endCell() {
    boolean plain = cellLength == 1 && (cell[0] == '0' || cell[0] == '1');
    String text = plain ? "" : new String(cell, 0, cellLength).replace("\"", "").strip();
    cellLength = 0;
    if (!plain && text.isEmpty()) {
      // Empty cells may end a row, or fill a blank one.
      emptyCells++;
      return;
    } else if (emptyCells > 0) {
      throw notANumber("");
    }
    if (plain ? cell[0] == '1' : isNotZero(text)) {
      rows.add(column);
    }
    column++;
  }

  private boolean isNotZero(String text) {
    try {
      return new BigDecimal(text.replace(',', '.')).signum() != 0;
    } catch (NumberFormatException e) {
      throw notANumber(text);
    }
  }

  private void endRow(int expectedRows, Source peptideNames) {
    endCell();
    if (column > 0) {
      if (column != proteins.size()) {
        String hint =
            rows.count() == 0 && column == expectedRows ? " Are the two name files swapped?" : "";
        throw fault(
            "the row has "
                + column
                + " cells, but "
                + lists(proteinNames, proteins.size(), "proteins")
                + hint);
      } else if (rows.endList() == expectedRows) {
        throw fault(
            "this is row "
                + rows.count()
                + ", but "
                + lists(peptideNames, expectedRows, "peptides"));
      }
    }
    column = 0;
    emptyCells = 0;
  }

  private static String lists(Source names, int count, String what) {
    return names.name() + " lists " + count + " " + what + ".";
  }

  private InputException notANumber(String text) {
    String hint = rows.count() == 0 ? " The matrix must have no header and no row names." : "";
    return fault(
        "cell " + (column + 1) + ", " + InputException.quote(text) + ", is not a number." + hint);
  }

  private InputException fault(String cause) {
    return InputException.at(source, line, cause);
  }
}

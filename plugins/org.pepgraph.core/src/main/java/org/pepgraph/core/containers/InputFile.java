package org.pepgraph.core.containers;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.DelimitedTable;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.input.TextInput;
import org.pepgraph.core.monitor.Monitor;

/**
 * A file of tables, known by its first bytes as text, Parquet or a workbook. It can be read any
 * number of times: a pipe is copied to a temporary file, which closing removes.
 */
public final class InputFile implements AutoCloseable {
  /**
   * With the byte that opens its first page or its footer, as PAR1 is also the name of a protein.
   */
  private static final Pattern PARQUET = Pattern.compile("PAR[1E][^\t\n\r -~]");

  private static final String ZIP = "PK\003\004";
  private static final int PEEKED_BYTES = 5;

  private final String name;
  private final Monitor monitor;
  private final List<Path> copies = new ArrayList<>();
  private Source source;
  private @Nullable SourceTable parquet;
  private @Nullable Workbook workbook;

  private InputFile(Source source, Monitor monitor) {
    this.name = source.name();
    this.source = source;
    this.monitor = monitor;
  }

  public static InputFile open(Source source, Monitor monitor) {
    InputFile file = new InputFile(source, monitor);
    try {
      file.recognise();
      return file;
    } catch (IOException e) {
      file.close();
      throw InputException.reading(source, e);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private void recognise() throws IOException {
    if (!source.isRepeatable()) {
      source = Source.of(name, unpackedCopy());
    }
    String start;
    try (InputStream in = TextInput.bytes(source, monitor)) {
      start = new String(in.readNBytes(PEEKED_BYTES), StandardCharsets.ISO_8859_1);
    }
    if (PARQUET.matcher(start).matches()) {
      parquet = ParquetTable.open(seekable(), name);
    } else if (start.startsWith(ZIP)) {
      workbook = Workbook.open(seekable(), name);
    }
  }

  private Path seekable() throws IOException {
    Optional<Path> file = source.file();
    if (file.isPresent()) {
      try (InputStream in = source.open()) {
        // Both formats start with a P, and gzip does not.
        if (in.read() == 'P') {
          return file.get();
        }
      }
    }
    return unpackedCopy();
  }

  private Path unpackedCopy() throws IOException {
    try (InputStream in = TextInput.bytes(source, monitor)) {
      Path copy = Files.createTempFile("pepgraph", null);
      copies.add(copy);
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    }
  }

  public String name() {
    return name;
  }

  public boolean isText() {
    return parquet == null && workbook == null;
  }

  /** The file as a source that can be opened again. */
  public Source text() {
    return source;
  }

  /**
   * The tables whose header is accepted. If there is none, the first plausible one, so that the
   * caller can name the columns that it found.
   *
   * @param sheet the only sheet of a workbook to look at, or empty
   */
  public List<SourceTable> tables(String sheet, Predicate<List<String>> isHeader) {
    Workbook book = workbook;
    if (parquet != null) {
      return List.of(parquet);
    } else if (book == null) {
      try (DelimitedText text = DelimitedText.open(source, monitor, isHeader)) {
        return List.of(DelimitedTable.of(source, isHeader, text));
      }
    }
    List<String> sheets =
        book.sheets().stream().filter(s -> sheet.isEmpty() || s.equalsIgnoreCase(sheet)).toList();
    if (sheets.isEmpty() && !sheet.isEmpty()) {
      throw new InputException(
          name
              + ": there is no sheet "
              + InputException.quote(sheet)
              + ". The sheets are "
              + book.sheets().stream().map(InputException::quote).collect(Collectors.joining(", "))
              + ".");
    }
    List<SourceTable> accepted =
        sheets.stream().flatMap(s -> book.table(s, isHeader).stream()).toList();
    return !accepted.isEmpty()
        ? accepted
        : List.of(
            sheets.stream()
                .flatMap(s -> book.table(s).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(name + ": the workbook is empty.")));
  }

  @Override
  public void close() {
    try {
      if (workbook != null) {
        workbook.close();
      }
    } finally {
      copies.forEach(copy -> copy.toFile().delete());
    }
  }
}

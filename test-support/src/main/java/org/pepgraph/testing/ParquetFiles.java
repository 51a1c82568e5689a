package org.pepgraph.testing;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Writes Parquet files for tests and benchmarks, with Apache Parquet's encoders. */
public final class ParquetFiles {
  private static final int ROWS_FOR_TYPES = 1000;
  private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

  /**
   * How a file is stored. A row group is held in memory, packed.
   *
   * @param codec UNCOMPRESSED, SNAPPY, GZIP, ZSTD or LZ4_RAW
   * @param version of the pages: 1, or 2 with delta encodings
   */
  public record Layout(String codec, int version, int rowsPerGroup) {
    public static final Layout USUAL = new Layout("ZSTD", 1, 250_000);
  }

  private record Field(Type type, boolean list, ColumnDescriptor column) {}

  private final List<SchemaElement> schema = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final MessageType message;
  private final Layout layout;
  private long position = MAGIC.length;

  private ParquetFiles(List<String> header, List<List<Object>> first, Layout layout) {
    this.layout = layout;
    schema.add(new SchemaElement("schema").setNum_children(header.size()));
    Types.MessageTypeBuilder builder = Types.buildMessage();
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      List<Object> cells =
          first.stream().map(row -> row.get(column)).filter(Objects::nonNull).toList();
      declare(header.get(i), cells, builder);
    }
    message = builder.named("schema");
  }

  /**
   * Writes the rows as they come. A cell is a String, Integer, Long, Float, Double, Boolean, a List
   * of one of these, or null. The first value in the first 1,000 rows gives a column's type.
   */
  public static void write(Path file, List<String> header, Iterable<List<Object>> rows)
      throws IOException {
    write(file, header, rows, Layout.USUAL);
  }

  public static void write(
      Path file, List<String> header, Iterable<List<Object>> rows, Layout layout)
      throws IOException {
    Iterator<List<Object>> rest = rows.iterator();
    List<List<Object>> first = new ArrayList<>();
    while (first.size() < ROWS_FOR_TYPES && rest.hasNext()) {
      first.add(new ArrayList<>(rest.next()));
    }
    ParquetFiles writer = new ParquetFiles(header, first, layout);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(MAGIC);
      List<RowGroup> groups = new ArrayList<>();
      for (Iterator<List<Object>> start = first.iterator(); start.hasNext() || rest.hasNext(); ) {
        groups.add(writer.writeGroup(out, start, rest));
      }
      long count = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
      ByteArrayOutputStream footer = new ByteArrayOutputStream();
      Util.writeFileMetaData(new FileMetaData(1, writer.schema, count, groups), footer);
      footer.writeTo(out);
      BytesUtils.writeIntLittleEndian(out, footer.size());
      out.write(MAGIC);
    }
  }

  private void declare(String name, List<Object> cells, Types.MessageTypeBuilder builder) {
    boolean list = !cells.isEmpty() && cells.get(0) instanceof List;
    Stream<?> values =
        list ? cells.stream().flatMap(cell -> ((List<?>) cell).stream()) : cells.stream();
    Type type =
        values.filter(Objects::nonNull).findFirst().map(ParquetFiles::type).orElse(Type.BYTE_ARRAY);
    PrimitiveTypeName stored =
        type == Type.BYTE_ARRAY ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(type.name());
    PrimitiveType leaf = Types.optional(stored).named(list ? "element" : name);
    if (list) {
      schema.add(optional(name).setNum_children(1).setConverted_type(ConvertedType.LIST));
      schema.add(
          optional("list").setNum_children(1).setRepetition_type(FieldRepetitionType.REPEATED));
      builder.addField(Types.optionalList().element(leaf).named(name));
      fields.add(
          new Field(
              type,
              true,
              new ColumnDescriptor(new String[] {name, "list", "element"}, leaf, 1, 3)));
    } else {
      builder.addField(leaf);
      fields.add(new Field(type, false, new ColumnDescriptor(new String[] {name}, leaf, 0, 1)));
    }
    SchemaElement element = optional(leaf.getName()).setType(type);
    schema.add(type == Type.BYTE_ARRAY ? element.setConverted_type(ConvertedType.UTF8) : element);
  }

  private static SchemaElement optional(String name) {
    return new SchemaElement(name).setRepetition_type(FieldRepetitionType.OPTIONAL);
  }

  private static Type type(Object value) {
    return switch (value.getClass().getSimpleName()) {
      case "String" -> Type.BYTE_ARRAY;
      case "Integer" -> Type.INT32;
      case "Long" -> Type.INT64;
      case "Float" -> Type.FLOAT;
      case "Double" -> Type.DOUBLE;
      case "Boolean" -> Type.BOOLEAN;
      default -> throw new IllegalArgumentException("No Parquet type for " + value.getClass());
    };
  }

  private RowGroup writeGroup(
      OutputStream out, Iterator<List<Object>> start, Iterator<List<Object>> rest)
      throws IOException {
    Map<ColumnDescriptor, ParquetChunk> chunks = new HashMap<>();
    fields.forEach(
        field ->
            chunks.put(field.column(), new ParquetChunk(CompressionCodec.valueOf(layout.codec()))));
    ColumnWriteStore store =
        ParquetProperties.builder()
            .withWriterVersion(ParquetProperties.WriterVersion.fromString("v" + layout.version()))
            .withStatisticsEnabled(false)
            .withSizeStatisticsEnabled(false)
            .build()
            .newColumnWriteStore(message, chunks::get);
    List<ColumnWriter> writers =
        fields.stream().map(field -> store.getColumnWriter(field.column())).toList();
    int rows = 0;
    for (; rows < layout.rowsPerGroup() && (start.hasNext() || rest.hasNext()); rows++) {
      List<Object> row = start.hasNext() ? start.next() : rest.next();
      for (int i = 0; i < fields.size(); i++) {
        writeCell(writers.get(i), fields.get(i), row.get(i));
      }
      store.endRecord();
    }
    store.flush();
    List<ColumnChunk> columns = new ArrayList<>();
    long begin = position;
    for (Field field : fields) {
      ParquetChunk chunk = Objects.requireNonNull(chunks.get(field.column()));
      columns.add(chunk.writeTo(out, position, field.type(), List.of(field.column().getPath())));
      position += chunk.getMemSize();
    }
    store.close();
    return new RowGroup(columns, position - begin, rows);
  }

  private static void writeCell(ColumnWriter writer, Field field, @Nullable Object cell) {
    if (cell == null || !field.list()) {
      writeValue(writer, field.type(), cell, 0, 1);
    } else if (((List<?>) cell).isEmpty()) {
      writer.writeNull(0, 1);
    } else {
      int repetition = 0;
      for (Object member : (List<?>) cell) {
        writeValue(writer, field.type(), member, repetition, 3);
        repetition = 1;
      }
    }
  }

  private static void writeValue(
      ColumnWriter writer, Type type, @Nullable Object value, int repetition, int definition) {
    if (value == null) {
      writer.writeNull(repetition, definition - 1);
      return;
    }
    switch (type) {
      case INT32 -> writer.write((int) (Integer) value, repetition, definition);
      case INT64 -> writer.write((long) (Long) value, repetition, definition);
      case FLOAT -> writer.write((float) (Float) value, repetition, definition);
      case DOUBLE -> writer.write((double) (Double) value, repetition, definition);
      case BOOLEAN -> writer.write((boolean) (Boolean) value, repetition, definition);
      default -> writer.write(Binary.fromString((String) value), repetition, definition);
    }
  }
}

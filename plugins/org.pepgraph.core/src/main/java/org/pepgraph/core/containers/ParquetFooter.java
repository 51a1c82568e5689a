package org.pepgraph.core.containers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.event.Consumers;
import org.apache.parquet.format.event.EventBasedThriftReader;
import org.apache.parquet.format.event.TypedConsumer;
import shaded.parquet.org.apache.thrift.TException;

/** What the end of a Parquet file says: its fields, and where their values lie. */
record ParquetFooter(List<ParquetField> fields, List<Group> groups, long rows, long dataEnd) {
  private static final int MAGIC_BYTES = 4;
  private static final int TAIL_BYTES = 8;
  private static final String ENCRYPTED = "the Parquet file is encrypted. Export it unencrypted.";

  /** A row group, with a chunk for each leaf of the schema. */
  record Group(long rows, List<Chunk> chunks) {}

  /** The pages of one column in one row group. */
  record Chunk(long start, long bytes, long unpackedBytes, long values, CompressionCodec codec) {}

  static ParquetFooter read(FileChannel file) throws IOException {
    long size = file.size();
    String magic = magic(file, 0);
    if (magic.equals("PARE")) {
      throw new Unreadable(ENCRYPTED);
    } else if (!magic.equals("PAR1")) {
      throw new Unreadable("this is not a Parquet file.");
    } else if (size < MAGIC_BYTES + TAIL_BYTES || !magic(file, size - MAGIC_BYTES).equals(magic)) {
      throw new Unreadable("the Parquet file is cut off, or still being written.");
    }
    long end = size - TAIL_BYTES;
    int length = BytesUtils.readIntLittleEndian(FileRange.of(file, end, size));
    Unreadable.require(length > 0 && length <= end - MAGIC_BYTES);
    Limit.FOOTER_BYTES.check(length);
    try {
      return read(FileRange.of(file, end - length, end), end - length);
    } catch (TException e) {
      throw new IOException(e);
    }
  }

  private static String magic(FileChannel file, long start) throws IOException {
    byte[] bytes = FileRange.of(file, start, start + MAGIC_BYTES).readAllBytes();
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** Row groups are cut down one by one, as their statistics can take many megabytes. */
  private static ParquetFooter read(InputStream in, long dataEnd) throws TException {
    FileMetaData file = new FileMetaData();
    List<Group> groups = new ArrayList<>();
    Consumers.Consumer<RowGroup> keep =
        group -> {
          Limit.COLUMN_CHUNKS.check((groups.size() + 1L) * group.getColumnsSize());
          groups.add(new Group(group.num_rows, group.columns.stream().map(c -> chunk(c)).toList()));
        };
    TypedConsumer count =
        new TypedConsumer.I64Consumer() {
          @Override
          public void consume(long rows) {
            file.setNum_rows(rows);
          }
        };
    new EventBasedThriftReader(Thrift.reading(in))
        .readStruct(
            Consumers.fieldConsumer()
                .onField(
                    FileMetaData._Fields.SCHEMA,
                    Consumers.listOf(SchemaElement.class, file::setSchema))
                .onField(FileMetaData._Fields.NUM_ROWS, count)
                .onField(
                    FileMetaData._Fields.ROW_GROUPS,
                    Consumers.listElementsOf(Consumers.struct(RowGroup.class, keep))));
    Unreadable.require(file.isSetSchema() && file.isSetNum_rows());
    long leaves = file.schema.stream().skip(1).filter(ParquetField::isLeaf).count();
    groups.removeIf(group -> group.rows() == 0);
    long rows = 0;
    for (Group group : groups) {
      Unreadable.require(group.rows() > 0 && group.chunks().size() == leaves);
      for (Chunk chunk : group.chunks()) {
        Unreadable.require(chunk.start() >= MAGIC_BYTES && chunk.values() >= group.rows());
        Unreadable.require(chunk.bytes() > 0 && chunk.bytes() <= dataEnd - chunk.start());
      }
      rows = Math.addExact(rows, group.rows());
    }
    // Early writers left the total at 0.
    Unreadable.require(rows == file.num_rows || file.num_rows == 0);
    Limit.PARQUET_ROWS.check(rows);
    return new ParquetFooter(ParquetField.of(file.schema), groups, rows, dataEnd);
  }

  private static Chunk chunk(ColumnChunk chunk) {
    if (chunk.isSetCrypto_metadata()) {
      throw new Unreadable(ENCRYPTED);
    } else if (chunk.isSetFile_path() && !chunk.file_path.isEmpty()) {
      throw new Unreadable("this Parquet file only lists other files, which hold the rows.");
    }
    ColumnMetaData column = chunk.meta_data;
    long dictionary = column.dictionary_page_offset;
    long data = column.data_page_offset;
    return new Chunk(
        dictionary > 0 && dictionary < data ? dictionary : data,
        column.total_compressed_size,
        column.total_uncompressed_size,
        column.num_values,
        column.codec);
  }
}

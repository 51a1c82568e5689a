package org.pepgraph.testing;

import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.SizeStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.statistics.geospatial.GeospatialStatistics;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Packs the pages of one column of a row group, and holds them until the group is complete. */
final class ParquetChunk implements PageWriter {
  private final CompressionCodec codec;
  private final ByteArrayOutputStream dictionary = new ByteArrayOutputStream();
  private final ByteArrayOutputStream pages = new ByteArrayOutputStream();
  private final Set<org.apache.parquet.format.Encoding> encodings = new TreeSet<>();
  private long values;
  private long unpackedBytes;

  ParquetChunk(CompressionCodec codec) {
    this.codec = codec;
  }

  /** Writes the chunk, which starts at the given place in the file. */
  ColumnChunk writeTo(OutputStream out, long start, Type type, List<String> path)
      throws IOException {
    dictionary.writeTo(out);
    pages.writeTo(out);
    ColumnMetaData column =
        new ColumnMetaData(
            type,
            List.copyOf(encodings),
            path,
            codec,
            values,
            unpackedBytes,
            getMemSize(),
            start + dictionary.size());
    if (dictionary.size() > 0) {
      column.setDictionary_page_offset(start);
    }
    return new ColumnChunk(start).setMeta_data(column);
  }

  @Override
  public void writeDictionaryPage(DictionaryPage page) throws IOException {
    PageHeader header = new PageHeader().setType(PageType.DICTIONARY_PAGE);
    header.setDictionary_page_header(
        new DictionaryPageHeader(page.getDictionarySize(), used(page.getEncoding())));
    write(dictionary, header, BytesInput.empty(), page.getBytes());
  }

  @Override
  public void writePage(
      BytesInput bytes,
      int count,
      int rows,
      Statistics<?> statistics,
      SizeStatistics sizes,
      GeospatialStatistics places,
      Encoding repetition,
      Encoding definition,
      Encoding encoding)
      throws IOException {
    writePage(bytes, count, statistics, repetition, definition, encoding);
  }

  @Override
  public void writePage(
      BytesInput bytes,
      int count,
      int rows,
      Statistics<?> statistics,
      Encoding repetition,
      Encoding definition,
      Encoding encoding)
      throws IOException {
    writePage(bytes, count, statistics, repetition, definition, encoding);
  }

  @Override
  @SuppressWarnings("deprecation")
  public void writePage(
      BytesInput bytes,
      int count,
      Statistics<?> statistics,
      Encoding repetition,
      Encoding definition,
      Encoding encoding)
      throws IOException {
    PageHeader header = new PageHeader().setType(PageType.DATA_PAGE);
    header.setData_page_header(
        new DataPageHeader(count, used(encoding), used(definition), used(repetition)));
    values += count;
    write(pages, header, BytesInput.empty(), bytes);
  }

  @Override
  public void writePageV2(
      int rows,
      int nulls,
      int count,
      BytesInput repetition,
      BytesInput definition,
      Encoding encoding,
      BytesInput data,
      Statistics<?> statistics,
      SizeStatistics sizes,
      GeospatialStatistics places)
      throws IOException {
    writePageV2(rows, nulls, count, repetition, definition, encoding, data, statistics);
  }

  @Override
  public void writePageV2(
      int rows,
      int nulls,
      int count,
      BytesInput repetition,
      BytesInput definition,
      Encoding encoding,
      BytesInput data,
      Statistics<?> statistics)
      throws IOException {
    PageHeader header = new PageHeader().setType(PageType.DATA_PAGE_V2);
    header.setData_page_header_v2(
        new DataPageHeaderV2(
            count, nulls, rows, used(encoding), (int) definition.size(), (int) repetition.size()));
    values += count;
    write(pages, header, BytesInput.concat(repetition, definition), data);
  }

  private void write(
      ByteArrayOutputStream out, PageHeader header, BytesInput levels, BytesInput data)
      throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream((int) data.size());
    data.writeAllTo(plain);
    byte[] packed = pack(plain.toByteArray());
    header.setUncompressed_page_size((int) levels.size() + plain.size());
    header.setCompressed_page_size((int) levels.size() + packed.length);
    int before = out.size();
    Util.writePageHeader(header, out);
    levels.writeAllTo(out);
    unpackedBytes += out.size() - before + plain.size();
    out.write(packed);
  }

  private byte[] pack(byte[] plain) throws IOException {
    return switch (codec) {
      case SNAPPY -> pack(plain, new SnappyCompressor());
      case ZSTD -> pack(plain, new ZstdCompressor());
      case LZ4, LZ4_RAW -> pack(plain, new Lz4Compressor());
      case GZIP -> {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
          out.write(plain);
        }
        yield packed.toByteArray();
      }
      default -> plain;
    };
  }

  private static byte[] pack(byte[] plain, Compressor compressor) {
    byte[] packed = new byte[compressor.maxCompressedLength(plain.length)];
    return Arrays.copyOf(
        packed, compressor.compress(plain, 0, plain.length, packed, 0, packed.length));
  }

  private org.apache.parquet.format.Encoding used(Encoding encoding) {
    var stored = org.apache.parquet.format.Encoding.valueOf(encoding.name());
    encodings.add(stored);
    return stored;
  }

  @Override
  public long getMemSize() {
    return (long) dictionary.size() + pages.size();
  }

  @Override
  public long allocatedSize() {
    return getMemSize();
  }

  @Override
  public String memUsageString(String prefix) {
    return prefix + getMemSize();
  }
}

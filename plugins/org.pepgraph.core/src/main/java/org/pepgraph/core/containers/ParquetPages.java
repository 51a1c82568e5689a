package org.pepgraph.core.containers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.jspecify.annotations.Nullable;
import shaded.parquet.org.apache.thrift.TException;

/** The pages of one column chunk, read one at a time, so that a row group may be of any size. */
final class ParquetPages implements PageReader {
  /** What the library and our cache of texts hold for an entry of a dictionary. */
  private static final int ENTRY_BYTES = 64;

  private final InputStream in;
  private final ParquetFooter.Chunk chunk;
  private final ColumnDescriptor column;
  private final Codecs codecs;
  private final HeapShare heap;
  private @Nullable PageHeader ahead;
  private long valuesLeft;
  private long pageBytes;

  ParquetPages(
      InputStream in,
      ParquetFooter.Chunk chunk,
      ColumnDescriptor column,
      Codecs codecs,
      HeapShare heap) {
    this.in = in;
    this.chunk = chunk;
    this.column = column;
    this.codecs = codecs;
    this.heap = heap;
    valuesLeft = chunk.values();
  }

  @Override
  public long getTotalValueCount() {
    return chunk.values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    try {
      PageHeader header = header();
      if (header.type != PageType.DICTIONARY_PAGE) {
        ahead = header;
        return null;
      }
      int entries = header.dictionary_page_header.num_values;
      int size = header.uncompressed_page_size;
      Unreadable.require(entries >= 0 && entries <= size);
      heap.take(2L * size + (long) ENTRY_BYTES * entries);
      byte[] page = codecs.unpack(chunk.codec(), body(header), 0, size);
      return new DictionaryPage(
          BytesInput.from(page), entries, encoding(header.dictionary_page_header.encoding));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = header();
        long before = pageBytes;
        pageBytes = header.uncompressed_page_size;
        heap.take(pageBytes);
        byte[] body = body(header);
        DataPage page =
            switch (header.type) {
              case DATA_PAGE -> firstVersion(header, body);
              case DATA_PAGE_V2 -> secondVersion(header, body);
              default -> throw Unreadable.damaged();
            };
        heap.release(before);
        Unreadable.require(page.getValueCount() >= 0 && page.getValueCount() <= valuesLeft);
        valuesLeft -= page.getValueCount();
        if (page.getValueCount() > 0) {
          return page;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PageHeader header() throws IOException {
    PageHeader header = ahead;
    ahead = null;
    if (header == null) {
      header = new PageHeader();
      try {
        header.read(Thrift.reading(in));
      } catch (TException e) {
        throw new IOException(e);
      }
    }
    int packed = header.compressed_page_size;
    int size = header.uncompressed_page_size;
    Unreadable.require(packed >= 0 && packed <= chunk.bytes());
    Unreadable.require(size >= 0 && size <= chunk.unpackedBytes());
    Limit.PAGE_BYTES.check(Math.max(packed, size));
    return header;
  }

  private byte[] body(PageHeader header) throws IOException {
    // The packed bytes are needed only for a moment, but they must fit.
    heap.take(header.compressed_page_size);
    heap.release(header.compressed_page_size);
    byte[] body = new byte[header.compressed_page_size];
    Unreadable.require(in.readNBytes(body, 0, body.length) == body.length);
    if (header.isSetCrc()) {
      CRC32 crc = new CRC32();
      crc.update(body);
      Unreadable.require((int) crc.getValue() == header.crc);
    }
    return body;
  }

  private DataPage firstVersion(PageHeader header, byte[] body) throws IOException {
    DataPageHeader data = header.data_page_header;
    byte[] page = codecs.unpack(chunk.codec(), body, 0, header.uncompressed_page_size);
    Encoding repetition =
        levelEncoding(data.repetition_level_encoding, column.getMaxRepetitionLevel());
    Encoding definition =
        levelEncoding(data.definition_level_encoding, column.getMaxDefinitionLevel());
    Encoding values = encoding(data.encoding);
    PageClaims claims = new PageClaims(data.num_values);
    ByteBufferInputStream content = BytesInput.from(page).toInputStream();
    claims.levels(content, repetition, column.getMaxRepetitionLevel());
    claims.levels(content, definition, column.getMaxDefinitionLevel());
    claims.values(content, values);
    hold(claims);
    return new DataPageV1(
        BytesInput.from(page), data.num_values, page.length, null, repetition, definition, values);
  }

  private DataPage secondVersion(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 data = header.data_page_header_v2;
    int first = data.repetition_levels_byte_length;
    int second = data.definition_levels_byte_length;
    Unreadable.require(first >= 0 && second >= 0 && second <= body.length - first);
    BytesInput repetition = BytesInput.from(body, 0, first);
    BytesInput definition = BytesInput.from(body, first, second);
    int levels = first + second;
    CompressionCodec codec = data.is_compressed ? chunk.codec() : CompressionCodec.UNCOMPRESSED;
    BytesInput values =
        BytesInput.from(codecs.unpack(codec, body, levels, header.uncompressed_page_size - levels));
    Encoding encoding = encoding(data.encoding);
    PageClaims claims = new PageClaims(data.num_values);
    claims.runs(
        repetition.toInputStream(), BytesUtils.getWidthFromMaxInt(column.getMaxRepetitionLevel()));
    claims.runs(
        definition.toInputStream(), BytesUtils.getWidthFromMaxInt(column.getMaxDefinitionLevel()));
    claims.values(values.toInputStream(), encoding);
    hold(claims);
    return DataPageV2.uncompressed(
        data.num_rows,
        data.num_nulls,
        data.num_values,
        repetition,
        definition,
        encoding,
        values,
        null);
  }

  private void hold(PageClaims claims) {
    pageBytes += claims.bytes();
    heap.take(claims.bytes());
  }

  /** Writers name any encoding for levels that are not stored. */
  private static Encoding levelEncoding(org.apache.parquet.format.Encoding stored, int highest) {
    return highest == 0 ? Encoding.RLE : encoding(stored);
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}

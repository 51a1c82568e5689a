package org.pepgraph.core.containers;

import java.io.InputStream;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.protocol.TProtocol;
import shaded.parquet.org.apache.thrift.protocol.TProtocolUtil;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/** Reads Parquet's metadata with bounds on its lengths, which the library's own reader lacks. */
final class Thrift {
  private static final int STRING_BYTES = 16 << 20;
  private static final int LIST_ELEMENTS = 200_000;

  static {
    TProtocolUtil.setMaxSkipDepth((int) Limit.NESTING.most());
  }

  private Thrift() {}

  static TProtocol reading(InputStream in) throws TException {
    return new TCompactProtocol(new TIOStreamTransport(in), STRING_BYTES, LIST_ELEMENTS);
  }
}

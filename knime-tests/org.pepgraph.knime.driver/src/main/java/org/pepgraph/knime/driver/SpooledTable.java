package org.pepgraph.knime.driver;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** A table's content in a plain file, so that KNIME can write it again without any of our work. */
record SpooledTable(DataTableSpec spec, long rows, Path file) {
  static SpooledTable of(BufferedDataTable table) throws IOException {
    Path file = Files.createTempFile("spool", "");
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (DataRow row : table) {
        for (DataCell cell : row) {
          spool(cell, out);
        }
      }
    }
    return new SpooledTable(table.getDataTableSpec(), table.size(), file);
  }

  private static void spool(DataCell cell, DataOutputStream out) throws IOException {
    if (cell instanceof ListCell list) {
      out.writeByte('L');
      out.writeInt(list.size());
      for (DataCell member : list) {
        spool(member, out);
      }
    } else if (cell instanceof StringCell text) {
      byte[] bytes = text.getStringValue().getBytes(StandardCharsets.UTF_8);
      out.writeByte('S');
      out.writeInt(bytes.length);
      out.write(bytes);
    } else if (cell instanceof BooleanCell flag) {
      out.writeByte(flag.getBooleanValue() ? 'T' : 'F');
    } else if (cell instanceof IntCell number) {
      out.writeByte('I');
      out.writeInt(number.getIntValue());
    } else if (cell instanceof DoubleCell number) {
      out.writeByte('D');
      out.writeDouble(number.getDoubleValue());
    } else {
      out.writeByte('?');
    }
  }

  /** Has KNIME write the table, and deletes the file. */
  BufferedDataTable write(ExecutionContext context) throws IOException {
    ByteBuffer in;
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.DELETE_ON_CLOSE)) {
      in = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
    BufferedDataContainer container = context.createDataContainer(spec);
    for (long row = 0; row < rows; row++) {
      DataCell[] cells = new DataCell[spec.getNumColumns()];
      Arrays.setAll(cells, column -> cell(in));
      container.addRowToTable(new DefaultRow(RowKey.createRowKey(row), cells));
    }
    container.close();
    return container.getTable();
  }

  private static DataCell cell(ByteBuffer in) {
    return switch (in.get()) {
      case 'L' -> {
        DataCell[] members = new DataCell[in.getInt()];
        Arrays.setAll(members, member -> cell(in));
        yield CollectionCellFactory.createListCell(Arrays.asList(members));
      }
      case 'S' -> {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        yield new StringCell(new String(bytes, StandardCharsets.UTF_8));
      }
      case 'T' -> BooleanCell.TRUE;
      case 'F' -> BooleanCell.FALSE;
      case 'I' -> new IntCell(in.getInt());
      case 'D' -> new DoubleCell(in.getDouble());
      default -> DataType.getMissingCell();
    };
  }
}

package org.pepgraph.knime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.CollectionDataValue;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ListText;

/** Converts column types and cells between KNIME and the steps. */
final class Cells {
  private Cells() {}

  static Column.Type columnType(DataType type) {
    // In this order, because a KNIME boolean is also an integer, and an integer also a double.
    if (type.isCompatible(StringValue.class)) {
      return Column.Type.TEXT;
    } else if (type.isCompatible(BooleanValue.class)) {
      return Column.Type.FLAG;
    } else if (type.isCompatible(IntValue.class)) {
      return Column.Type.INTEGER;
    } else if (type.isCompatible(DoubleValue.class)) {
      return Column.Type.NUMBER;
    } else if (type.isCollectionType()
        && type.getCollectionElementType().isCompatible(StringValue.class)) {
      return Column.Type.LIST;
    }
    return Column.Type.OTHER;
  }

  static DataType dataType(Column.Type type) {
    return switch (type) {
      case TEXT, OTHER -> StringCell.TYPE;
      case INTEGER -> IntCell.TYPE;
      case NUMBER -> DoubleCell.TYPE;
      case FLAG -> BooleanCell.TYPE;
      case LIST, NODE_LIST -> ListCell.getCollectionType(StringCell.TYPE);
    };
  }

  static @Nullable Object value(DataCell cell, Column.Type type) {
    if (cell.isMissing()) {
      return null;
    }
    return switch (type) {
      case TEXT -> ((StringValue) cell).getStringValue();
      case INTEGER -> ((IntValue) cell).getIntValue();
      case NUMBER -> ((DoubleValue) cell).getDoubleValue();
      case FLAG -> ((BooleanValue) cell).getBooleanValue();
      case LIST, NODE_LIST -> members((CollectionDataValue) cell);
      case OTHER -> cell.toString();
    };
  }

  private static List<String> members(CollectionDataValue collection) {
    List<String> members = new ArrayList<>();
    for (DataCell member : collection) {
      if (!member.isMissing()) {
        members.add(((StringValue) member).getStringValue());
      }
    }
    return members;
  }

  /** A list becomes text if its KNIME column is one of text. */
  static DataCell cell(@Nullable Object value, Column.Type type, DataColumnSpec column) {
    if (value == null) {
      return DataType.getMissingCell();
    }
    return switch (type) {
      case TEXT, OTHER -> new StringCell(value.toString());
      case INTEGER -> new IntCell((Integer) value);
      case NUMBER -> new DoubleCell((Double) value);
      case FLAG -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
      case LIST, NODE_LIST ->
          column.getType().isCollectionType()
              ? list((List<?>) value)
              : new StringCell(ListText.of((List<?>) value, type));
    };
  }

  private static DataCell list(List<?> members) {
    List<DataCell> cells = new ArrayList<>(members.size());
    for (Object member : members) {
      cells.add(new StringCell(member.toString()));
    }
    return CollectionCellFactory.createListCell(cells);
  }
}

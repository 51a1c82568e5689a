package org.pepgraph.knime.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.collection.SetCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;

/**
 * A KNIME table as tab-separated text. The header holds {@code name:type}, the first column the row
 * keys; {@code ?} is a missing cell and {@code [a, b]} a collection.
 */
final class TableText {
  private static final Map<String, DataType> TYPES =
      Map.of(
          "string", StringCell.TYPE,
          "int", IntCell.TYPE,
          "long", LongCell.TYPE,
          "double", DoubleCell.TYPE,
          "boolean", BooleanCell.TYPE,
          "list", ListCell.getCollectionType(StringCell.TYPE),
          "set", SetCell.getCollectionType(StringCell.TYPE),
          "ints", ListCell.getCollectionType(IntCell.TYPE));

  private TableText() {}

  static String header(DataTableSpec spec) {
    return spec.stream()
        .map(column -> column.getName() + ":" + name(column.getType()))
        .collect(Collectors.joining("\t"));
  }

  private static String name(DataType type) {
    return TYPES.keySet().stream()
        .filter(name -> TYPES.get(name).equals(type))
        .findFirst()
        .orElse(type.getName());
  }

  static String of(BufferedDataTable table) {
    StringBuilder text = new StringBuilder("key\t" + header(table.getSpec()) + "\n");
    for (DataRow row : table) {
      text.append(row.getKey());
      row.forEach(cell -> text.append('\t').append(cell));
      text.append('\n');
    }
    return text.toString();
  }

  static DataTableSpec spec(String header) {
    return new DataTableSpec(
        Arrays.stream(header.split("\t"))
            .map(column -> column.split(":(?=\\w+$)"))
            .map(parts -> new DataColumnSpecCreator(parts[0], TYPES.get(parts[1])).createSpec())
            .toArray(DataColumnSpec[]::new));
  }

  static DataCell cell(String text, DataType type) {
    if (text.equals("?")) {
      return DataType.getMissingCell();
    }
    return switch (name(type)) {
      case "string" -> new StringCell(text);
      case "int" -> new IntCell(Integer.parseInt(text));
      case "long" -> new LongCell(Long.parseLong(text));
      case "double" -> new DoubleCell(Double.parseDouble(text));
      case "boolean" -> Boolean.parseBoolean(text) ? BooleanCell.TRUE : BooleanCell.FALSE;
      case "set" -> CollectionCellFactory.createSetCell(members(text, type));
      default -> CollectionCellFactory.createListCell(members(text, type));
    };
  }

  private static List<DataCell> members(String text, DataType collection) {
    return Arrays.stream(text.substring(1, text.length() - 1).split(", "))
        .filter(member -> !member.isEmpty())
        .map(member -> cell(member, collection.getCollectionElementType()))
        .toList();
  }
}

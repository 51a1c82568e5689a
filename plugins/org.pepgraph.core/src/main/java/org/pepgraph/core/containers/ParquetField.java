package org.pepgraph.core.containers;

import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/** A top-level field of a Parquet file. It has no leaf if it is neither a value nor a list. */
record ParquetField(String name, @Nullable Leaf leaf) {
  /**
   * The stored column of a field.
   *
   * @param index its place among the chunks of a row group
   * @param memberLevel the definition level from which a list has a member; 0 if it is no list
   */
  record Leaf(int index, SchemaElement element, ColumnDescriptor descriptor, int memberLevel) {}

  /** The fields of a schema, which is a tree stored depth first. */
  static List<ParquetField> of(List<SchemaElement> schema) {
    Limit.COLUMNS.check(schema.get(0).num_children);
    List<ParquetField> fields = new ArrayList<>();
    int start = 1;
    int leaves = 0;
    while (fields.size() < schema.get(0).num_children) {
      List<SchemaElement> tree = schema.subList(start, end(schema, start, 1));
      fields.add(new ParquetField(tree.get(0).name.strip(), leaf(tree, leaves)));
      leaves += (int) tree.stream().filter(ParquetField::isLeaf).count();
      start += tree.size();
    }
    Unreadable.require(start == schema.size() && !fields.isEmpty());
    return fields;
  }

  static boolean isLeaf(SchemaElement element) {
    return element.num_children == 0 && element.isSetType();
  }

  private static int end(List<SchemaElement> schema, int start, int depth) {
    Limit.NESTING.check(depth);
    int end = start + 1;
    for (int i = 0; i < schema.get(start).num_children; i++) {
      end = end(schema, end, depth + 1);
    }
    return end;
  }

  /** A list has three levels, or in older files two or one (LogicalTypes.md of parquet-format). */
  private static @Nullable Leaf leaf(List<SchemaElement> tree, int index) {
    SchemaElement top = tree.get(0);
    SchemaElement last = tree.get(tree.size() - 1);
    boolean list =
        top.converted_type == ConvertedType.LIST
            || (top.isSetLogicalType() && top.logicalType.isSetLIST());
    if (!isLeaf(last)
        || (tree.size() > 1 && !(list && top.num_children == 1 && tree.size() <= 3))) {
      return null;
    }
    int definition = 0;
    int repetition = 0;
    int memberLevel = 0;
    for (SchemaElement element : tree) {
      Unreadable.require(element.isSetRepetition_type());
      definition += element.repetition_type == FieldRepetitionType.REQUIRED ? 0 : 1;
      if (element.repetition_type == FieldRepetitionType.REPEATED) {
        repetition++;
        memberLevel = definition;
      }
    }
    if (repetition > 1) {
      return null;
    }
    PrimitiveTypeName stored =
        last.type == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(last.type.name());
    PrimitiveType type = new PrimitiveType(Repetition.OPTIONAL, stored, last.type_length, top.name);
    String[] path = {top.name};
    return new Leaf(
        index, last, new ColumnDescriptor(path, type, repetition, definition), memberLevel);
  }
}

package org.pepgraph.core.containers;

import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.DelimitedList;

/** Steps through the cells of one field in one row group. */
final class ParquetColumn {
  private final ParquetValue value;
  private final ColumnReader reader;
  private final int valueLevel;
  private final int memberLevel;
  private long valuesLeft;
  private boolean present;
  private @Nullable List<String> members;

  ParquetColumn(ParquetField.Leaf leaf, ParquetPages pages) {
    value = new ParquetValue(leaf.element());
    reader = new ColumnReaderImpl(leaf.descriptor(), pages, value, null);
    valueLevel = leaf.descriptor().getMaxDefinitionLevel();
    memberLevel = leaf.memberLevel();
    valuesLeft = pages.getTotalValueCount();
  }

  void nextRow() {
    if (memberLevel == 0) {
      nextValue();
      return;
    }
    Unreadable.require(reader.getCurrentRepetitionLevel() == 0);
    List<String> list = new ArrayList<>();
    long characters = 0;
    do {
      if (nextValue() >= memberLevel) {
        String member = present ? value.text() : "";
        list.add(member);
        characters += member.length();
        Limit.LIST_MEMBERS.check(list.size());
        Limit.LIST_CHARACTERS.check(characters);
      } else {
        // A list that is missing or empty has only this one entry.
        Unreadable.require(list.isEmpty() && reader.getCurrentRepetitionLevel() == 0);
      }
    } while (reader.getCurrentRepetitionLevel() > 0);
    members = list;
  }

  /** Takes the next value, and gives its definition level. */
  private int nextValue() {
    int level = reader.getCurrentDefinitionLevel();
    Unreadable.require(valuesLeft-- > 0 && level <= valueLevel);
    present = level == valueLevel;
    if (present) {
      reader.writeCurrentValueToConverter();
    }
    reader.consume();
    return level;
  }

  boolean isUsedUp() {
    return valuesLeft == 0;
  }

  boolean holdsNumbers() {
    return memberLevel == 0 && value.isNumber();
  }

  double number() {
    return present ? value.number() : Double.NaN;
  }

  String text() {
    return members != null ? DelimitedList.join(members) : present ? value.text() : "";
  }

  @Nullable List<String> members() {
    return members;
  }
}

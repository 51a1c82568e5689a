package org.pepgraph.steps.step;

import java.util.List;
import java.util.Set;
import org.pepgraph.steps.table.Column;

/** The kind of a setting, from which a host picks its dialog control and its stored type. */
public sealed interface Editor {
  /** "true" or "false". */
  record Checkbox() implements Editor {}

  /** An integer within inclusive bounds. */
  record WholeNumber(int min, int max) implements Editor {}

  /** A number within inclusive bounds. */
  record Decimal(double min, double max) implements Editor {}

  /** One line of text. */
  record Line() implements Editor {}

  /** One of the options. */
  record OneOf(List<String> options) implements Editor {}

  /** Any of the options, joined by commas. */
  record ManyOf(List<String> options) implements Editor {}

  /**
   * Locations of files to read, parted by line breaks or {@code |}. They are one text so that a
   * plain string variable can set them.
   *
   * @param port the file port that can stand in for them
   */
  record InputFiles(List<String> extensions, Input port) implements Editor {}

  /** The location of a file to write. */
  record OutputFile(List<String> extensions) implements Editor {}

  /** A column name, {@link ColumnChoice#AUTOMATIC} or, if optional, {@link ColumnChoice#NONE}. */
  record ColumnOf(Input input, Set<Column.Type> types, boolean optional) implements Editor {}
}

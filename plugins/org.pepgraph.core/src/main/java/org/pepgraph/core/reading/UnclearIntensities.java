package org.pepgraph.core.reading;

import java.util.Collection;
import java.util.stream.Collectors;

/**
 * The intensities of a table can be read in more than one way. The message says what settles it.
 */
final class UnclearIntensities extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int NAMED_COLUMNS = 8;

  UnclearIntensities(String message) {
    super(message);
  }

  static String listed(Recognition table, Collection<Integer> columns) {
    return columns.stream()
            .limit(NAMED_COLUMNS)
            .map(table::quoted)
            .collect(Collectors.joining(", "))
        + (columns.size() > NAMED_COLUMNS
            ? " and " + (columns.size() - NAMED_COLUMNS) + " more"
            : "");
  }
}

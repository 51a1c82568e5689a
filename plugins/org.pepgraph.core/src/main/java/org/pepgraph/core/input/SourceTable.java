package org.pepgraph.core.input;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.pepgraph.core.monitor.Monitor;

/** Rows under a header, wherever they come from: text, Parquet, a worksheet or another node. */
public interface SourceTable {
  /** The name that messages use, such as "report.tsv" or "results.xlsx, sheet 'Peptides'". */
  String name();

  List<String> header();

  /** The error for a fault in the header. */
  default InputException fault(String cause) {
    return new InputException(name() + ": " + cause);
  }

  /** What a column is declared to hold. */
  enum Content {
    NUMBERS,
    TEXT,
    /** Only its cells can tell. */
    UNKNOWN
  }

  default Content content(int column) {
    return Content.UNKNOWN;
  }

  /**
   * Passes on every row that is not blank, in order. A table can be scanned any number of times,
   * also from within a scan.
   *
   * @param columns those that will be asked for; the others may read as empty
   */
  void scan(BitSet columns, Monitor monitor, Consumer<SourceRow> rows);
}

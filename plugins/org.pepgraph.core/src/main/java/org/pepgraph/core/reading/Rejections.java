package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.Rejection;
import org.pepgraph.core.input.SourceRow;

/** The columns of a table by which its program rejects rows. */
final class Rejections {
  private record Found(Rejection rule, int column) {}

  private final List<Found> found = new ArrayList<>();

  Rejections(Header header, List<Rejection> declared) {
    for (Rejection rule : declared) {
      int column = header.first(rule.column());
      if (column >= 0) {
        found.add(new Found(rule, column));
      }
    }
  }

  BitSet columns() {
    return Survey.only(found.stream().mapToInt(Found::column).toArray());
  }

  /** What such rows are called, if the row is rejected to this effect; else empty. */
  String of(SourceRow row, Rejection.Effect effect) {
    for (Found one : found) {
      if (one.rule.effect() == effect
          && one.rule.cell().matcher(row.text(one.column).strip()).matches()) {
        return one.rule.rows();
      }
    }
    return "";
  }
}

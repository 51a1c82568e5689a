package org.pepgraph.core.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.Pia;
import org.pepgraph.core.input.DelimitedText;

/**
 * Reads PIA's tagged CSV, in which a peptide is followed by its PSM sets and each set by its PSMs.
 * The most detailed rows are taken, as only they flag decoys, and must pass the q-values above
 * them.
 */
final class PiaCsv {
  private static final List<String> LEVELS = List.of("PEPTIDE", "PSMSET", "PSM");

  private final DelimitedText text;
  private final FileReading reading;
  private final Map<Integer, List<String>> headers = new HashMap<>();
  private final Map<Integer, HitColumns> columns = new HashMap<>();

  /** The rows that the next one may belong to, the latest first. */
  private final Deque<Open> open = new ArrayDeque<>();

  private boolean latestIsNew;

  private record Open(int level, Hit hit) {}

  PiaCsv(DelimitedText text, FileReading reading) {
    this.text = text;
    this.reading = reading;
  }

  static boolean startsWith(List<String> row) {
    return row.size() > 1 && row.get(0).matches("COLS_(PROTEIN|PEPTIDE|PSMSET|PSM)S?");
  }

  void read() {
    reading.account().format(Pia.TABLE);
    text.readHeaderAsRow();
    for (List<String> row; (row = text.next()) != null; ) {
      int level = LEVELS.indexOf(row.get(0).replace("COLS_", "").replace("PEPTIDES", "PEPTIDE"));
      if (level < 0) {
        closeDownTo(0);
        if (!row.get(0).endsWith("PROTEIN")) {
          reading.tally("lines of no known section left out", text.position());
        }
      } else if (startsWith(row)) {
        headers.put(level, row.subList(0, text.width()));
        columns.remove(level);
      } else {
        add(row, level);
      }
    }
    closeDownTo(0);
    if (headers.isEmpty()) {
      throw reading.proteinLevel("It has neither peptide nor PSM rows.");
    }
  }

  private void add(List<String> row, int level) {
    HitColumns hits = columns.computeIfAbsent(level, absent -> columns(row, level));
    // Old versions give the accessions only with the peptide.
    if (!hits.hasProteins() && !open.isEmpty() && open.getLast().level() < level) {
      return;
    }
    Hit hit = hits.read(text);
    if (hit != null) {
      closeDownTo(level);
      Open above = open.peek();
      if (above != null && above.hit().sequence().equals(hit.sequence())) {
        hit = hit.alsoAt(above.hit().qValue());
      } else {
        closeDownTo(0);
      }
      open.push(new Open(level, hit));
      latestIsNew = true;
    }
  }

  /** Ends the rows at this level and below. Of these only the latest has no details beneath it. */
  private void closeDownTo(int level) {
    while (!open.isEmpty() && open.element().level() >= level) {
      Open closed = open.pop();
      if (latestIsNew) {
        reading.add(closed.hit());
        latestIsNew = false;
      }
    }
  }

  private HitColumns columns(List<String> firstRow, int level) {
    List<String> names = headers.get(level);
    if (names == null) {
      throw text.fault("a " + firstRow.get(0) + " row comes before the header of its level.");
    }
    // PSM sets have the accessions twice, under one label.
    int accessions = new Header(names).first("Accessions");
    if (accessions >= 0
        && text.width() > names.size()
        && firstRow.get(accessions).equals(firstRow.get(accessions + 1))) {
      names = new ArrayList<>(names);
      names.add(accessions, "");
    }
    return HitColumns.ofSection(text, names, Pia.TABLE, reading);
  }
}

package org.pepgraph.core.reading;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.peptides.PeptideCollector;

/** Joins reporter ions that stand in a file of their own to the matches of their spectra. */
final class ReporterFile {
  private record Match(Hit hit, PeptideCollector.Entry peptide) {}

  private final Long2ObjectOpenHashMap<List<Match>> matches = new Long2ObjectOpenHashMap<>();
  private final LongOpenHashSet found = new LongOpenHashSet();
  private long unmatched;

  void expect(long spectrum, Hit hit, PeptideCollector.Entry peptide) {
    Hit small = new Hit(hit.sequence(), hit.forms(), List.of(), false, false, 0, 1, "");
    matches.computeIfAbsent(spectrum, absent -> new ArrayList<>(1)).add(new Match(small, peptide));
  }

  void add(long spectrum, SourceRow row, Quantities quantities) {
    Quantities.Values values = quantities.read(row);
    List<Match> own = matches.get(spectrum);
    if (own == null) {
      unmatched++;
      return;
    }
    found.add(spectrum);
    own.forEach(match -> quantities.add(row, values, quantities.target(match.hit, match.peptide)));
  }

  void report(FileReading reading) {
    reading
        .account()
        .count("spectra without a match that passes the filters", Account.LEFT_OUT, unmatched);
    unmatched = 0;
  }

  /** The number of matched spectra that no file had reporter ions for. */
  int missing() {
    return matches.size() - found.size();
  }
}

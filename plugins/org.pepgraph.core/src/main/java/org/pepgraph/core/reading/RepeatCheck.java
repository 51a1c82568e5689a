package org.pepgraph.core.reading;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.formats.ColumnNames;
import org.pepgraph.core.input.SourceRow;

/**
 * Finds out whether a table of unknown origin has rows of one signal that are different samples.
 */
final class RepeatCheck {
  private static final long VALUES = 0xFFFF_FFFF_0000_0000L;
  private static final long CELLS = 0x0000_0000_FFFF_FFFCL;
  private static final long VALUES_DIFFER = 1;
  private static final long CELLS_DIFFER = 2;
  private static final long BOTH = VALUES_DIFFER | CELLS_DIFFER;

  /** With fewer rows, a column that names samples may well be different in most of them. */
  private static final int MANY_ROWS = 50;

  private final Recognition table;
  private final Survey survey;
  private final HitColumns hits;
  private final Quantities quantities;
  private final FileReading reading;
  private final BitSet columns;
  private final int[] unknown;

  /**
   * For each signal, a part of the fingerprints of its first row, and what later rows differ in.
   */
  private final Long2LongOpenHashMap signals = new Long2LongOpenHashMap();

  /** The used columns are those that the hits and the quantities read. */
  RepeatCheck(
      Recognition table,
      Survey survey,
      HitColumns hits,
      Quantities quantities,
      BitSet used,
      FileReading reading) {
    this.table = table;
    this.survey = survey;
    this.hits = hits;
    this.quantities = quantities;
    this.reading = reading;
    List<Integer> unused =
        IntStream.range(0, table.header().size()).filter(c -> !used.get(c)).boxed().toList();
    survey.prepare(unused);
    unknown =
        unused.stream()
            .filter(
                c -> !ColumnNames.isHarmless(table.header().name(c), survey.cells(c).areNumbers()))
            .mapToInt(c -> c)
            .toArray();
    columns = Survey.only(unknown);
    columns.or(used);
  }

  /**
   * Throws if rows of one signal differ in their values and in a column of unknown meaning.
   *
   * @param labelFree whether there is one column of intensities, whose rows should not repeat
   */
  void check(boolean labelFree) {
    if (unknown.length == 0 && !labelFree) {
      return;
    }
    forEachSignal(this::note);
    if (signals.values().longStream().anyMatch(state -> (state & BOTH) == BOTH)) {
      refuseDifferingColumns();
    }
    long added =
        signals.values().longStream().filter(state -> (state & VALUES_DIFFER) != 0).count();
    if (added > 0 && (labelFree || unknown.length > 0)) {
      reading.remark(
          String.format(
              Locale.ROOT,
              "peptides with several rows in one sample, which were added: %,d. If those rows are"
                  + " matches of one peak, set 'Repeated rows' (--repeated-rows) to largest.",
              added));
    }
  }

  private void note(Long signal, SourceRow row) {
    long cells = 0;
    for (int column : unknown) {
      cells = Fingerprints.of(cells, row.text(column));
    }
    long state = (Fingerprints.of(0, quantities.values(row)) & VALUES) | (cells & CELLS);
    long first = signals.getOrDefault(signal.longValue(), state);
    long difference = first ^ state;
    signals.put(
        signal.longValue(),
        first
            | ((difference & VALUES) == 0 ? 0 : VALUES_DIFFER)
            | ((difference & CELLS) == 0 ? 0 : CELLS_DIFFER));
  }

  private void refuseDifferingColumns() {
    Long2ObjectOpenHashMap<int[]> firstCells = new Long2ObjectOpenHashMap<>();
    List<IntOpenHashSet> values =
        Stream.generate(IntOpenHashSet::new).limit(unknown.length).toList();
    BitSet differing = new BitSet();
    AtomicLong rows = new AtomicLong();
    forEachSignal(
        (signal, row) -> {
          rows.incrementAndGet();
          int[] cells = Arrays.stream(unknown).map(column -> row.text(column).hashCode()).toArray();
          boolean doubtful = (signals.get(signal.longValue()) & BOTH) == BOTH;
          int[] first =
              doubtful ? firstCells.computeIfAbsent(signal.longValue(), absent -> cells) : cells;
          for (int i = 0; i < cells.length; i++) {
            differing.set(i, differing.get(i) || first[i] != cells[i]);
            if (values.get(i).size() <= Merger.MAX_SAMPLES) {
              values.get(i).add(cells[i]);
            }
          }
        });
    // A column that is new in most rows names spectra, not samples.
    long most = rows.get() < MANY_ROWS ? MANY_ROWS : Math.min(Merger.MAX_SAMPLES, rows.get() / 2);
    List<Integer> suspects =
        differing.stream()
            .filter(i -> values.get(i).size() <= most)
            .mapToObj(i -> unknown[i])
            .toList();
    if (!suspects.isEmpty()) {
      throw new UnclearIntensities(
          "rows of one peptide differ in "
              + UnclearIntensities.listed(table, suspects)
              + ", which may tell samples apart. If so, name all columns that do in the reader's 'Run column'"
              + " (--run-column); if not, set its 'Repeated rows' (--repeated-rows) to distinct.");
    }
  }

  /** Rows for different proteins differ in what describes those, so they are not compared. */
  private void forEachSignal(BiConsumer<Long, SourceRow> rows) {
    survey.scan(
        columns,
        row -> {
          Hit hit = hits.peek(row);
          if (hit != null
              && reading.passes(hit)
              && Arrays.stream(quantities.values(row)).anyMatch(v -> !Double.isNaN(v))) {
            Runs.Origin origin = quantities.origin(row);
            long signal =
                Fingerprints.of(
                    Fingerprints.of(quantities.signal(row, quantities.name(hit)), origin.name()),
                    origin.channel());
            rows.accept(Fingerprints.of(signal, String.join(";", hit.proteins())), row);
          }
        });
  }
}

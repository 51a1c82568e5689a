package org.pepgraph.core.reading;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.ColumnNames;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.Formats;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.formats.PlainTables;
import org.pepgraph.core.formats.Quantity;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.peptides.PeptideCollector;

/** Reads a table with one header, in any of the {@link Formats}. */
final class TableReader {
  static final String NOT_NEEDED = "not used: it is not needed";

  /** Sequences that are mostly longer than this are proteins. */
  static final int LONGEST_USUAL_PEPTIDE = 100;

  /** Among so many proteins of any organism, some share a peptide. */
  private static final int MANY_PROTEINS = 1000;

  private final SourceTable source;
  private final FileReading reading;
  private final Recognition table;
  private final Survey survey;
  private final Map<Integer, String> unused = new HashMap<>();
  private final BitSet intensities = new BitSet();
  private final Set<String> proteins = new HashSet<>();
  private boolean anyShared;
  private long rows;
  private long proteinRows;

  TableReader(SourceTable source, FileReading reading) {
    this(source, recognise(new Header(source.header()), reading), reading);
  }

  TableReader(SourceTable source, Format format, FileReading reading) {
    this.source = source;
    this.reading = reading;
    table =
        new Recognition(
            new Header(source.header()), format, reading.rules().columns(), source::fault);
    survey = new Survey(source, reading.monitor());
  }

  private static Format recognise(Header header, FileReading reading) {
    return Recognition.format(
            header, reading.rules().format(), reading.rules().columns().sequence())
        .orElseThrow(() -> UnknownLayout.fault(header, reading));
  }

  Recognition table() {
    return table;
  }

  HitColumns hits() {
    if (table.format().is(Trait.UNKNOWN_ORIGIN)) {
      int label = table.header().first("label|database|class|type");
      boolean open = !table.has(Role.DECOY) && reading.rules().columns().decoy().isEmpty();
      if (open && label >= 0 && survey.any(label, cell -> cell.equalsIgnoreCase("decoy"))) {
        table.assign(Role.DECOY, label);
      }
      if (table.header().has("*score|score|*expect|expect|e-value|xcorr|conf")
          && table.header().has("scan|scan*|spectrum|spectrum*|*query")) {
        reading.expectQValues();
      }
    }
    return new HitColumns(table, survey, reading);
  }

  /** Reads the peptides, and passes their spectra on if the reporter ions are in another file. */
  void read(@Nullable ReporterFile reporters) {
    HitColumns hits = hits();
    if (table.format().is(Trait.UNKNOWN_ORIGIN)) {
      refuseCounts();
    }
    Quantities quantities = reporters == null ? quantities(hits) : null;
    BitSet columns = columns(hits, quantities);
    boolean overflows = table.format().is(Trait.PROTEINS_OVERFLOW);
    if (overflows) {
      columns.set(0);
    }
    int needed = columns.length();
    Identifications identifications = new Identifications(table, hits);
    source.scan(
        columns,
        reading.monitor(),
        row -> {
          boolean weights = overflows && row.text(0).equalsIgnoreCase("DefaultDirection");
          Identifications.Identification found = weights ? null : identifications.of(row);
          if (found != null) {
            checkWidth(row, needed, overflows);
            add(row, hits.scored(found.hit, row), found, quantities, reporters);
          }
        });
    if (2 * proteinRows > rows && !reading.rules().names().opaquePeptides()) {
      throw reading.proteinLevel("Its sequences are whole proteins.");
    }
    if (reporters != null) {
      reading
          .account()
          .note(
              Account.Item.QUANTITY,
              "reporter ions",
              "from the other file, joined by run and spectrum");
    }
    boolean complete = table.has(Role.PROTEINS) && table.format() != PlainTables.PEPGRAPH;
    if (complete && !anyShared && proteins.size() >= MANY_PROTEINS) {
      reading.remark(
          "no peptide has more than one protein, as if only a leading protein were listed, so shared"
              + " peptides may look unique. Map them to a FASTA file for the full graph.");
    }
    end(hits.filters(), quantities);
    reading.end();
  }

  private void add(
      SourceRow row,
      Hit hit,
      Identifications.Identification found,
      @Nullable Quantities quantities,
      @Nullable ReporterFile reporters) {
    rows++;
    proteinRows += found.length > LONGEST_USUAL_PEPTIDE ? 1 : 0;
    Quantities.Values values = quantities == null ? null : quantities.read(row);
    if (!reading.admit(hit)) {
      return;
    }
    PeptideCollector.Entry peptide = found.peptide;
    if (peptide == null) {
      peptide = reading.collect(hit);
      found.peptide = peptide;
      found.target = quantities == null ? null : quantities.target(hit, peptide);
      anyShared |= peptide.isShared();
      proteins.addAll(anyShared ? List.of() : hit.proteins());
    }
    if (quantities != null && values != null && found.target != null) {
      quantities.add(row, values, found.target);
    } else if (reporters != null) {
      reporters.expect(spectrum(row), hit, peptide);
    }
  }

  /** Reads a file that has only reporter ions. */
  void readReporters(ReporterFile reporters) {
    Quantities quantities =
        choice(table.columns(Role.values()), false).map(this::quantities).orElse(null);
    if (quantities != null) {
      BitSet columns = quantities.columns();
      columns.or(table.columns(Role.values()));
      source.scan(columns, reading.monitor(), row -> reporters.add(spectrum(row), row, quantities));
      reporters.report(reading);
    }
    end(new BitSet(), quantities);
    reading.report();
  }

  private long spectrum(SourceRow row) {
    int run = table.header().first(table.format().selector(Role.RUN));
    return Fingerprints.of(Fingerprints.of(0, row.text(run)), row.text(table.first(Role.SPECTRUM)));
  }

  private BitSet columns(HitColumns hits, @Nullable Quantities quantities) {
    BitSet columns = table.columns(Role.values());
    columns.or(hits.filters());
    columns.or(
        quantities == null
            ? Survey.only(table.header().first(table.format().selector(Role.RUN)))
            : quantities.columns());
    return columns;
  }

  private @Nullable Quantities quantities(HitColumns hits) {
    BitSet used = usedBeside(hits.filters());
    try {
      Optional<QuantityChoice> choice = choice(used, false);
      if (choice.isEmpty()) {
        warnOfUnknownIntensities(used);
        return null;
      }
      Quantities quantities = quantities(choice.get());
      Quantity kind = choice.get().quantity();
      boolean guessed =
          kind.isOpen()
              && !kind.has(Quantity.Feature.CHANNELS)
              && table.format() != PlainTables.PEPGRAPH;
      if (guessed && reading.rules().intensities().repeats() == RepeatedRows.AUTO) {
        new RepeatCheck(table, survey, hits, quantities, columns(hits, quantities), reading)
            .check(choice.get().columns().size() == 1);
      }
      return quantities;
    } catch (UnclearIntensities e) {
      if (reading.rules().intensities().required()) {
        throw reading.fault(String.valueOf(e.getMessage()));
      }
      intensities.stream().forEach(column -> unused.put(column, "its samples are unclear"));
      intensities.clear();
      reading.remark("no intensities were read, because " + e.getMessage());
      reading.account().note(Account.Item.QUANTITY, "none", String.valueOf(e.getMessage()));
      return null;
    }
  }

  private Quantities quantities(QuantityChoice choice) {
    intensities.or(Survey.only(choice.positions()));
    return new Quantities(table, choice, survey, reading, Map.of());
  }

  /** The columns that cannot be samples. */
  BitSet usedBeside(BitSet filters) {
    if (table.format().is(Trait.UNKNOWN_ORIGIN) && reading.rules().columns().run().isEmpty()) {
      // In a table that nothing else marks as long, "Sample" may well be the intensities of one.
      if (table.has(Role.RUN)
          && table.format().marks().isEmpty()
          && survey.cells(table.first(Role.RUN)).areNumbers()) {
        table.forget(Role.RUN);
      }
      if (!table.has(Role.RUN)
          && table.header().names().stream().filter(ColumnNames::isChannel).count() > 1) {
        table.assign(Role.RUN, table.header().all("plex|plex id|tmt plex|tmt set|mixture"));
      }
      if (!table.has(Role.RUN)) {
        table.forget(Role.CONDITION);
      }
    }
    BitSet used = table.columns(Role.values());
    used.or(filters);
    return used;
  }

  Optional<QuantityChoice> choice(BitSet used, boolean logarithms) {
    return QuantityChoice.of(
        table, used, new SampleSearch(table, survey, reading, unused, logarithms), reading);
  }

  private void warnOfUnknownIntensities(BitSet used) {
    Format format = table.format();
    // A search engine's scores may well be called intensities.
    if (reading.rules().intensities().kind() == IntensityKind.NONE
        || format.is(Trait.UNVALIDATED)
        || format.program() == PeptideFormat.PLAIN) {
      return;
    }
    for (int column = used.nextClearBit(0);
        column < table.header().size();
        column = used.nextClearBit(column + 1)) {
      if (ColumnNames.kind(table.header().name(column)) == ColumnNames.Kind.INTENSITY) {
        reading.tally(
            "columns named like intensities that are not known to measure a peptide, and were not read;"
                + " 'Intensity columns' (--intensity-pattern) can choose them",
            table.quoted(column));
      }
    }
  }

  private void checkWidth(SourceRow row, int needed, boolean overflows) {
    if (!overflows) {
      row.requireWidth(table.header().size());
    }
    if (row.width() < needed) {
      reading.tally("rows that end early, as in a file that is cut off", row.position());
    }
  }

  private void refuseCounts() {
    int column = table.first(Role.SEQUENCE);
    if (!reading.rules().names().opaquePeptides()
        && table.header().has(PlainTables.PROTEIN_LEVEL)
        && Header.key(table.header().name(column)).endsWith("s")
        && survey.cells(column).areNumbers()) {
      throw reading.proteinLevel("The column " + table.quoted(column) + " only counts them.");
    }
  }

  private void end(BitSet filters, @Nullable Quantities quantities) {
    if (quantities != null) {
      quantities.end();
      filters.or(quantities.filters());
    }
    BitSet identity = quantities == null ? new BitSet() : quantities.identity();
    reading.account().format(table.format());
    reading
        .account()
        .columns(
            source.header(),
            column ->
                intensities.get(column)
                    ? "intensities"
                    : table.meaning(column).orElseGet(() -> otherUse(column, filters, identity)));
  }

  private String otherUse(int column, BitSet filters, BitSet identity) {
    String name = table.header().name(column);
    if (filters.get(column)) {
      return "marks what the program rejects";
    } else if (identity.get(column)) {
      return "tells the signals of a peptide apart";
    } else if (table.format().is(Trait.UNKNOWN_ORIGIN) && ColumnNames.mayReject(name)) {
      reading.tally(
          "columns that may mark rejected rows, and were not applied", table.quoted(column));
      return "not used: it is not known which of its values reject a row";
    } else if (unused.containsKey(column)) {
      return "not used: " + unused.get(column);
    }
    return ColumnNames.kind(name) == ColumnNames.Kind.INTENSITY
        ? "not used: it is another kind of quantity"
        : NOT_NEEDED;
  }
}

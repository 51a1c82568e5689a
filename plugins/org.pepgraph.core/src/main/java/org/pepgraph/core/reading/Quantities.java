package org.pepgraph.core.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.ColumnNames;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.formats.Quantity;
import org.pepgraph.core.formats.Rejection;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Signal;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.peptides.PeptideCollector;

/** Reads the intensities in each row of a wide or long table, and tells their samples. */
final class Quantities {
  /** No linear intensities are all smaller, and no log2 values larger. */
  private static final double LARGEST_LOG2 = 64;

  /** The intensities of one row. */
  record Values(int[] samples, double[] intensities) {
    void addTo(PeptideCollector.Entry peptide) {
      for (int i = 0; i < samples.length; i++) {
        peptide.addIntensity(samples[i], intensities[i]);
      }
    }

    void takeFrom(PeptideCollector.Entry peptide) {
      for (int i = 0; i < samples.length; i++) {
        peptide.addIntensity(samples[i], -intensities[i]);
      }
    }

    boolean areMissing() {
      for (double value : intensities) {
        if (value != 0 && !Double.isNaN(value)) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * A peptide that values are added to.
   *
   * @param name its part of the fingerprint of a signal
   */
  record Target(PeptideCollector.Entry peptide, String form, long name) {}

  private static final Values NO_VALUES = new Values(new int[0], new double[0]);

  private final Recognition table;
  private final FileReading reading;
  private final Quantity quantity;
  private final QuantityChoice choice;
  private final Runs runs;
  private final RowSamples samples;
  private final Signals signals;
  private final Rejections rejections;
  private final int[] positions;
  private final int[] identity;
  private final int[] usualRunColumns;
  private final int rankColumn;
  private final int[] qValues;
  private final int[] rejected;
  private final boolean log2;
  private final LabelCheck labels;
  private boolean anyRow;
  private boolean anyValue;

  Quantities(
      Recognition table,
      QuantityChoice choice,
      Survey survey,
      FileReading reading,
      Map<String, Sample> described) {
    this.table = table;
    this.reading = reading;
    this.choice = choice;
    quantity = choice.quantity();
    positions = choice.positions();
    Format format = table.format();
    boolean namedChannels =
        quantity.has(Quantity.Feature.NAMED_CHANNELS)
            && choice.columns().stream().noneMatch(column -> ColumnNames.isChannel(column.name()));
    runs = new Runs(table, survey, reading, namedChannels);
    samples = new RowSamples(table, choice, namedChannels, described, reading);
    labels = new LabelCheck(table.header());
    signals = new Signals(quantity.signal(), reading.rules());
    rejections =
        new Rejections(
            table.header(),
            Stream.concat(format.rejections().stream(), quantity.rejections().stream()).toList());
    boolean ranked = quantity.signal().repeats() == Signal.Repeats.BEST_RANK;
    String selector = quantity.signal().columns();
    rankColumn =
        ranked ? table.header().first(selector.substring(selector.lastIndexOf(',') + 1)) : -1;
    identity = Arrays.stream(table.header().all(selector)).filter(c -> c != rankColumn).toArray();
    usualRunColumns =
        Arrays.stream(table.header().all(format.selector(Role.RUN)))
            .filter(c -> Arrays.stream(positions).noneMatch(p -> p == c))
            .toArray();
    qValues = companions(table.bySample(format.sampleQValues()));
    rejected = companions(table.bySample(format.sampleRejections()));
    log2 = quantity.has(Quantity.Feature.MAYBE_LOG2) && areLogarithms(survey);
  }

  /** For the rows below a header line within a file; null if they have no intensities. */
  static @Nullable Quantities ofSection(
      DelimitedText text,
      List<String> header,
      Format format,
      FileReading reading,
      Map<String, Sample> described) {
    ReadingRules.Columns automatic = ReadingRules.Columns.AUTOMATIC;
    Recognition section = new Recognition(new Header(header), format, automatic, text::fault);
    BitSet used = section.columns(Role.values());
    SampleSearch search = new SampleSearch(section, Survey.NONE, reading, new HashMap<>(), false);
    Optional<QuantityChoice> choice = QuantityChoice.of(section, used, search, reading);
    if (!section.has(Role.SEQUENCE)) {
      reading.account().columns(header, column -> TableReader.NOT_NEEDED);
    }
    choice.stream()
        .flatMapToInt(found -> Arrays.stream(found.positions()))
        .forEach(column -> reading.account().column(header, column, "intensities"));
    return choice
        .map(found -> new Quantities(section, found, Survey.NONE, reading, described))
        .orElse(null);
  }

  private int[] companions(Map<String, Integer> bySample) {
    return choice.columns().stream()
        .mapToInt(
            column ->
                bySample.entrySet().stream()
                    .filter(
                        other ->
                            table.header().name(column.position()).contains(other.getKey() + "."))
                    .max(Comparator.comparingInt(other -> other.getKey().length()))
                    .map(Map.Entry::getValue)
                    .orElse(-1))
        .toArray();
  }

  private boolean areLogarithms(Survey survey) {
    List<Integer> columns = Arrays.stream(positions).boxed().toList();
    survey.prepare(columns);
    return columns.stream().allMatch(column -> survey.cells(column).greatest <= LARGEST_LOG2);
  }

  /** The columns that tell signals apart, or reject their values. */
  BitSet identity() {
    return Survey.only(
        IntStream.concat(Arrays.stream(identity), IntStream.of(rankColumn)).toArray());
  }

  BitSet filters() {
    BitSet columns = rejections.columns();
    columns.or(Survey.only(rejected));
    return columns;
  }

  BitSet columns() {
    BitSet columns = runs.columns();
    Stream.of(
            labels.columns(),
            identity(),
            filters(),
            Survey.only(positions),
            Survey.only(usualRunColumns))
        .forEach(columns::or);
    return columns;
  }

  /** The row's values as they stand. */
  double[] values(SourceRow row) {
    if (quantity.has(Quantity.Feature.LISTED)) {
      String list = row.text(positions[0]);
      try {
        return list.isEmpty()
            ? new double[0]
            : Arrays.stream(list.split(";", -1)).mapToDouble(new Numbers(false)::parse).toArray();
      } catch (NumberFormatException e) {
        throw row.fault("in the column " + table.quoted(positions[0]) + ", " + e.getMessage());
      }
    }
    double[] values = new double[positions.length];
    for (int i = 0; i < values.length; i++) {
      double value = row.number(positions[i]);
      values[i] = log2 ? Math.pow(2, value) : value == 0 ? Double.NaN : value;
    }
    return values;
  }

  /** The row's values with their samples, which exist from then on even if the row is left out. */
  Values read(SourceRow row) {
    double[] values = values(row);
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0) {
        negative(row, positions[Math.min(i, positions.length - 1)], values[i]);
      }
    }
    Runs.Origin origin = runs.of(row);
    if (origin.name().isEmpty() && table.has(Role.RUN)) {
      if (!new Values(new int[0], values).areMissing()) {
        throw row.fault(
            "there is an intensity but no run in the column "
                + table.quoted(table.first(Role.RUN))
                + ".");
      }
      return NO_VALUES;
    }
    return new Values(samples.of(origin, values.length), values);
  }

  private void negative(SourceRow row, int column, double value) {
    if (reading.rules().intensities().refuseNegative()) {
      throw row.fault(
          "in the column "
              + table.quoted(column)
              + ", "
              + value
              + " is negative. Give linear intensities: undo any logarithm, and set negative values to 0.");
    }
    reading.tally("negative intensities, which were summed like any other", row.position());
  }

  Target target(Hit hit, PeptideCollector.Entry peptide) {
    labels.add(hit.forms().get(0));
    return new Target(peptide, hit.forms().get(0), name(hit));
  }

  long name(Hit hit) {
    long name = Fingerprints.of(0, hit.sequence());
    for (String form : quantity.signal().ofSequence() ? List.<String>of() : hit.forms()) {
      name = Fingerprints.of(name, form);
    }
    return name;
  }

  /** Stands for what the row measures: its peptide, its ion and its run. */
  long signal(SourceRow row, long name) {
    long signal = Fingerprints.of(runs.rawFile(row, usualRunColumns), name);
    for (int column : identity) {
      signal = Fingerprints.of(signal, row.text(column));
    }
    return signal;
  }

  Runs.Origin origin(SourceRow row) {
    return runs.of(row);
  }

  /** Adds a row's values to its peptide, unless they are rejected or repeat an earlier row's. */
  void add(SourceRow row, Values values, Target target) {
    anyRow |= values.intensities.length > 0;
    if (values.areMissing()) {
      return;
    }
    anyValue = true;
    String rejection = rejections.of(row, Rejection.Effect.NO_QUANTITY);
    if (!rejection.isEmpty()) {
      reading.leaveOut("the intensities of " + rejection);
      return;
    }
    String doubt = rejections.of(row, Rejection.Effect.WARNING);
    if (!doubt.isEmpty()) {
      reading.keep(doubt);
    }
    if (table.format().sampleQValues().isPresent() && !quantity.has(Quantity.Feature.LISTED)) {
      rejectPerSample(row, values.intensities);
    }
    labels.add(row, target.form);
    double rank = rankColumn < 0 ? 1 : row.number(rankColumn);
    // A peak that alignment has filled in has no rank.
    signals.add(
        Fingerprints.of(signal(row, target.name), values.samples[0]),
        rank >= 1 ? rank : Double.MAX_VALUE,
        values,
        target.form,
        target.peptide);
  }

  private void rejectPerSample(SourceRow row, double[] values) {
    ReadingRules.Filters filters = reading.rules().filters();
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        continue;
      }
      boolean fails =
          qValues[i] >= 0
              && filters.maxQValue() < 1
              && row.number(qValues[i]) > filters.maxQValue();
      if (fails && !filters.enforced()) {
        reading.tally(
            "intensities kept although their q-value in that run is above 0.01", row.position());
      } else if (fails || row.text(rejected[i]).equalsIgnoreCase("true")) {
        values[i] = Double.NaN;
        reading.tally(
            fails
                ? "intensities left out because their q-value in that run is too high"
                : "imputed intensities left out",
            row.position());
      }
    }
  }

  /** Ends the table: gives the account of its quantity, and warns of what is doubtful about it. */
  void end() {
    samples.end(runs.joinsFractions());
    String signal = quantity.signal().what();
    signals.report(signal, table.format().program() != PeptideFormat.PLAIN, reading);
    String first = table.header().name(positions[0]);
    reading
        .account()
        .note(
            Account.Item.QUANTITY,
            positions.length == 1 ? first : first + " and " + (positions.length - 1) + " more",
            signals.rule(signal)
                + (log2 ? ", turned from log2 into linear values" : "")
                + ", summed per peptide and sample");
    if (!quantity.caveat().isEmpty()) {
      reading.remark(quantity.caveat());
    }
    if (!samples.areLabelled()) {
      labels.warn(reading);
    }
    if (anyRow && !anyValue && table.format().quantities().size() > 1) {
      reading.remark(
          "all values of "
              + InputException.quote(first)
              + " and its like are missing. 'Intensities' (--intensities) may give another kind.");
    }
  }
}

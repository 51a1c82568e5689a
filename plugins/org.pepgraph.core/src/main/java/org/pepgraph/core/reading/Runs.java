package org.pepgraph.core.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.RawFiles;
import org.pepgraph.core.input.SourceRow;

/** Tells the run, the channel and the condition of each row in a long table. */
final class Runs {
  /**
   * Where a row was measured.
   *
   * @param run with its fraction, as far as needed to tell signals apart
   * @param name the run, or the sample or plex of which it is a fraction; empty in a wide table
   */
  record Origin(String run, String name, String channel, String condition) {}

  /** DIA-NN 1 writes (SILAC-K-H): the kind of label, its site and the channel. */
  private static final Pattern LABEL = Pattern.compile("\\((\\w+)-[A-Za-z]-(\\w+)\\)");

  private static final Pattern UNLABELLED = Pattern.compile("(?i)|l|light|0|na");
  private static final Pattern NO_CONDITION = Pattern.compile("(?i)|na|not defined|#n/a");

  private final Recognition table;
  private final Format format;
  private final FileReading reading;
  private final Optional<Pattern> runPattern;
  private final Map<String, String> runOfPath = new HashMap<>();
  private final Set<String> fileNames = new HashSet<>();
  private Map<String, String> sampleOfRun = Map.of();
  private boolean labelled = true;
  private boolean behindCondition;

  /** Looks through the table first where the name of a sample depends on the other rows. */
  Runs(Recognition table, Survey survey, FileReading reading, boolean onePlex) {
    this.table = table;
    this.format = table.format();
    this.reading = reading;
    runPattern = reading.rules().columns().runPattern();
    boolean automatic = reading.rules().columns().run().isEmpty() && runPattern.isEmpty();
    boolean joins =
        automatic && reading.rules().intensities().joinFractions() && table.has(Role.RUN);
    boolean mayBeUnlabelled = table.has(Role.CHANNEL) && !format.is(Trait.CHANNEL_IN_SEQUENCE);
    boolean mayRepeat =
        automatic
            && table.all(Role.RUN).length == 1
            && table.has(Role.CONDITION)
            && table.first(Role.CONDITION) != table.first(Role.RUN)
            && !format.is(Trait.FILE_NAMES);
    if (mayBeUnlabelled || mayRepeat || (joins && (onePlex || table.has(Role.FRACTION)))) {
      lookAhead(survey, mayRepeat, joins, onePlex);
    }
  }

  private void lookAhead(Survey survey, boolean mayRepeat, boolean joins, boolean onePlex) {
    Set<List<String>> seen = new HashSet<>();
    BitSet columns = columns();
    columns.or(table.columns(Role.SEQUENCE));
    survey.scan(
        columns,
        row -> {
          String peptide = row.text(table.first(Role.SEQUENCE));
          // A footer, or the header of a further file, names no run.
          if (!table.has(Role.SEQUENCE)
              || !(peptide.isEmpty() || table.header().names().contains(peptide))) {
            seen.add(
                List.of(run(row), channel(row), condition(row), fractionOf(row), fraction(row)));
          }
        });
    seen.removeIf(cells -> cells.get(0).isEmpty() && table.has(Role.RUN));
    labelled = seen.stream().anyMatch(cells -> !UNLABELLED.matcher(cells.get(1)).matches());
    boolean numbered = seen.stream().allMatch(cells -> Numbers.isNumber(cells.get(0)));
    boolean restarts = distinct(seen, 3) > distinct(seen, 2);
    boolean conditionOfChannel =
        labelled && format.program() == PeptideFormat.MSSTATS && table.header().has("Mixture");
    behindCondition = mayRepeat && (restarts || (numbered && !conditionOfChannel));
    if (joins && onePlex) {
      SortedSet<String> runs = new TreeSet<>();
      seen.forEach(cells -> runs.add(cells.get(0)));
      String plex = runs.size() > 1 ? Fractions.commonName(runs) : "";
      sampleOfRun =
          runs.size() > 1
              ? runs.stream().collect(Collectors.toMap(run -> run, run -> plex))
              : Map.of();
    } else if (joins) {
      Fractions fractions = new Fractions();
      seen.forEach(
          cells -> fractions.add(named(cells.get(0), cells.get(2)), cells.get(3), cells.get(4)));
      sampleOfRun = fractions.samples(reading);
    }
    if (!sampleOfRun.isEmpty()) {
      reading.remark(
          String.format(
              Locale.ROOT,
              "its %,d runs are fractions, and those of one sample were summed. To keep them apart,"
                  + " switch off 'Join fractions' (--no-join-fractions).",
              sampleOfRun.size()));
    }
  }

  private static long distinct(Set<List<String>> rows, int cells) {
    return rows.stream().map(row -> row.subList(0, cells)).distinct().count();
  }

  BitSet columns() {
    BitSet columns =
        table.columns(Role.RUN, Role.CHANNEL, Role.CONDITION, Role.FRACTION_OF, Role.FRACTION);
    if (format.is(Trait.CHANNEL_IN_SEQUENCE)) {
      columns.or(table.columns(Role.MODIFIED_SEQUENCE));
    }
    return columns;
  }

  boolean joinsFractions() {
    return !sampleOfRun.isEmpty();
  }

  Origin of(SourceRow row) {
    String condition = condition(row);
    String run = named(run(row), condition);
    boolean runIsFileId =
        format.is(Trait.FRACTION_AFTER_DOT) && table.first(Role.RUN) == table.first(Role.FRACTION);
    String name =
        runIsFileId && reading.rules().intensities().joinFractions() && runPattern.isEmpty()
            ? fractionOf(row)
            : sampleOfRun.getOrDefault(run, run);
    return new Origin(run, name, labelled ? channel(row) : "", condition);
  }

  /** Tells apart the raw files and fractions that a pattern or a column puts into one sample. */
  long rawFile(SourceRow row, int[] usualRunColumns) {
    long hash = Fingerprints.of(0, row.text(table.first(Role.FRACTION)));
    for (int column : usualRunColumns) {
      String cell = row.text(column);
      hash =
          Fingerprints.of(
              hash, format.is(Trait.RUN_IN_SPECTRUM) ? SampleNames.ofSpectrum(cell) : cell);
    }
    return hash;
  }

  private String named(String run, String condition) {
    return behindCondition && !run.isEmpty() && !condition.isEmpty() ? condition + "_" + run : run;
  }

  private String run(SourceRow row) {
    int[] columns = table.all(Role.RUN);
    String run = "";
    for (int i = 0; i < columns.length; i++) {
      String part = row.text(columns[i]);
      run = joined(run, i == columns.length - 1 && !part.isEmpty() ? shortened(part, row) : part);
    }
    return run;
  }

  private static String joined(String first, String second) {
    return first.isEmpty() ? second : second.isEmpty() ? first : first + "_" + second;
  }

  private String shortened(String run, SourceRow row) {
    if (runPattern.isPresent()) {
      String name = SampleNames.picked(runPattern.get().matcher(run), run);
      if (name == null) {
        throw row.fault("the run " + InputException.quote(run) + " does not fit the run pattern.");
      }
      return name;
    } else if (format.is(Trait.RUN_IN_SPECTRUM)
        && table.header().first(format.selector(Role.RUN)) == table.first(Role.RUN)) {
      return SampleNames.ofSpectrum(run);
    }
    return format.is(Trait.FILE_NAMES)
        ? runOfPath.computeIfAbsent(run, path -> fileName(path, row))
        : run;
  }

  private String fileName(String path, SourceRow row) {
    String name = RawFiles.stem(path);
    if (!fileNames.add(name)) {
      throw row.fault(
          "two raw files are called "
              + InputException.quote(name)
              + ". Give a run pattern that tells them apart, such as (.*).");
    }
    return name;
  }

  private String channel(SourceRow row) {
    String channel = row.text(table.first(Role.CHANNEL));
    if (channel.isEmpty() && format.is(Trait.CHANNEL_IN_SEQUENCE)) {
      String form = row.text(table.first(Role.MODIFIED_SEQUENCE));
      return form.indexOf('-') < 0
          ? ""
          : LABEL
              .matcher(form)
              .results()
              .map(label -> label.group(2))
              .distinct()
              .collect(Collectors.joining("+"));
    }
    // The user may have named the channel's column as part of the run.
    int column = table.first(Role.CHANNEL);
    return !channel.isEmpty() && Arrays.stream(table.all(Role.RUN)).anyMatch(c -> c == column)
        ? ""
        : channel;
  }

  /** The modified peptide without the channel in its labels, so that all channels have one form. */
  static String withoutChannel(String form) {
    return form.indexOf('-') < 0 ? form : LABEL.matcher(form).replaceAll("($1)");
  }

  private String condition(SourceRow row) {
    String condition = row.text(table.first(Role.CONDITION));
    return condition.isEmpty() || NO_CONDITION.matcher(condition).matches() ? "" : condition;
  }

  private String fraction(SourceRow row) {
    String cell = row.text(table.first(Role.FRACTION));
    return format.is(Trait.FRACTION_AFTER_DOT) ? cell.replaceFirst("^[^.]*\\.?", "") : cell;
  }

  private String fractionOf(SourceRow row) {
    if (format.is(Trait.FRACTION_AFTER_DOT)) {
      return row.text(table.first(Role.FRACTION)).replaceFirst("\\..*", "");
    } else if (!table.header().has(format.selector(Role.FRACTION_OF))) {
      return "";
    }
    return Arrays.stream(table.all(Role.FRACTION_OF)).mapToObj(row::text).reduce("", Runs::joined);
  }
}

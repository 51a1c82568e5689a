package org.pepgraph.core.reading;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.formats.ColumnNames;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.PlainTables;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.RawFiles;
import org.pepgraph.core.input.SourceTable;

/**
 * Tells samples from other columns where the user named them, by their names and all their cells.
 */
final class SampleSearch {
  /** Samples of one table hardly differ by this factor. */
  private static final double OTHER_SCALE = 1000;

  /** And most of them not by this one. */
  private static final double SAME_SCALE = 30;

  /** Few scores and masses are typically this large. */
  private static final double LEAST_INTENSITY = 10_000;

  /** So many annotations mark a search engine's table, which will have unknown scores too. */
  private static final int MANY_ANNOTATIONS = 3;

  private static final String SETTING = "'Intensity columns' (--intensity-pattern)";

  private final Recognition table;
  private final Survey survey;
  private final FileReading reading;
  private final Map<Integer, String> unused;
  private final boolean logarithms;
  private int annotations;

  /**
   * Prepares a search.
   *
   * @param unused receives the reason for each column that is found to be no sample
   * @param logarithms whether the samples hold such, whose size says nothing
   */
  SampleSearch(
      Recognition table,
      Survey survey,
      FileReading reading,
      Map<Integer, String> unused,
      boolean logarithms) {
    this.table = table;
    this.survey = survey;
    this.reading = reading;
    this.unused = unused;
    this.logarithms = logarithms;
  }

  /** In Pepgraph's own tables every column of numbers is a sample, whatever it is called. */
  List<Integer> own(List<Integer> candidates) {
    survey.prepare(those(candidates, c -> survey.content(c) == SourceTable.Content.UNKNOWN));
    List<Integer> samples =
        those(
            candidates,
            column ->
                switch (survey.content(column)) {
                  case NUMBERS -> true;
                  case TEXT -> false;
                  case UNKNOWN -> survey.cells(column).areNumbers() || isEmptySample(column);
                });
    those(samples, c -> kind(c) == ColumnNames.Kind.ANNOTATION)
        .forEach(
            c -> warn(c, "columns read as samples although their names are those of annotations"));
    return samples;
  }

  /** The same as {@link #among} for the channels of a plex, of which there are at least two. */
  List<Integer> channels(List<Integer> candidates) {
    List<Integer> found = among(candidates);
    if (found.size() == 1) {
      leaveOut(found.get(0), "columns of numbers not read as samples");
      return List.of();
    }
    return found;
  }

  /** The samples among the columns that nothing else uses. */
  List<Integer> among(List<Integer> candidates) {
    survey.prepare(candidates);
    List<Integer> found = those(candidates, c -> isSpoiltSample(c, candidates) || mayBeSample(c));
    if (found.stream()
        .allMatch(c -> survey.cells(c).areEmpty() && !isEvident(c) && !isCalledIntensity(c))) {
      return List.of();
    }
    boolean unknown = table.format().is(Trait.UNKNOWN_ORIGIN);
    List<Integer> called = unknown ? calledIntensities(found) : List.of();
    List<Integer> samples = called.isEmpty() ? withoutScores(found, unknown) : called;
    if (called.isEmpty() && unknown) {
      samples = those(samples, c -> !isCalledIntensity(c));
    }
    for (int column : found) {
      if (!samples.contains(column) && !survey.cells(column).areEmpty()) {
        annotations += MANY_ANNOTATIONS;
        leaveOut(column, "columns of numbers not read as samples");
      }
    }
    if (called.isEmpty()) {
      check(samples, unknown);
    }
    warnOfLogarithms(samples);
    return samples;
  }

  /**
   * A column of text that is named like one of intensities is read, so that its text is refused.
   */
  private boolean isSpoiltSample(int column, List<Integer> candidates) {
    UnaryOperator<String> stem = name -> name.replaceFirst("[^ ._]*$", "");
    return isCalledIntensity(column)
        && ColumnNames.kind(stem.apply(name(column))) == ColumnNames.Kind.INTENSITY
        && candidates.stream()
            .anyMatch(
                c ->
                    survey.cells(c).areNumbers()
                        && stem.apply(name(c)).equals(stem.apply(name(column))));
  }

  /** A name with a word like RT is a sample's if it has a replicate's mark and a sample's size. */
  private List<Integer> withoutScores(List<Integer> columns, boolean unknown) {
    double largest =
        those(columns, c -> kind(c) != ColumnNames.Kind.LIKE_A_SCORE).stream()
            .mapToDouble(this::size)
            .max()
            .orElse(0);
    return those(
        columns,
        c ->
            kind(c) == ColumnNames.Kind.LIKE_A_SCORE
                ? isEvident(c) && (logarithms || size(c) * SAME_SCALE >= largest)
                : unknown || isEvident(c) || size(c) == 0 || size(c) * OTHER_SCALE >= largest);
  }

  private void warnOfLogarithms(List<Integer> samples) {
    boolean named =
        samples.stream().anyMatch(c -> ColumnNames.hasWord(name(c), "log", "log2", "log10"));
    boolean sized =
        !samples.isEmpty()
            && samples.stream()
                .map(survey::cells)
                .allMatch(cells -> cells.fractions && cells.least >= 10 && cells.greatest <= 40);
    if (!logarithms && table.format().is(Trait.UNKNOWN_ORIGIN) && (named || sized)) {
      reading.remark(
          "its intensities look like logarithms, but were summed as linear values. Undo the logarithm first.");
    }
  }

  private boolean mayBeSample(int column) {
    Survey.Cells cells = survey.cells(column);
    if (kind(column) == ColumnNames.Kind.ANNOTATION || kind(column) == ColumnNames.Kind.GROUPING) {
      annotations += cells.areNumbers() ? 1 : 0;
      unused.put(column, "its name is that of an annotation");
      if (cells.size() >= LEAST_INTENSITY
          && !Header.key(name(column)).matches(".*(intensity|id|index|scan).*")) {
        leaveOut(column, "columns of numbers not read as samples");
      }
      return false;
    } else if ((RawFiles.isRawFile(name(column)) && (cells.numbers > 0 || cells.areEmpty()))
        || isValue(column)
        || cells.areNumbers()) {
      return true;
    } else if (cells.numbers > 0 && !isCalledIntensity(column)) {
      leaveOut(column, "columns with more text than numbers not read as samples");
      return false;
    } else if (cells.numbers == 0 && !isEmptySample(column)) {
      unused.put(column, cells.areEmpty() ? "it is empty" : "it holds text");
      return false;
    }
    return true;
  }

  private boolean isEmptySample(int column) {
    return survey.cells(column).areEmpty()
        && survey.content(column) != SourceTable.Content.TEXT
        && (isEvident(column)
            || !(ColumnNames.isDescriptive(name(column))
                || Header.key(name(column)).contains("name")));
  }

  /** Where some columns are called intensities, the others are not; nor are totals and means. */
  private List<Integer> calledIntensities(List<Integer> columns) {
    List<Integer> called =
        those(
            columns,
            c -> isCalledIntensity(c) && !ColumnNames.hasWord(name(c), "protein", "pg", "gene"));
    List<Integer> ofSamples =
        those(
            called,
            c ->
                !ColumnNames.sampleOf(name(c)).isEmpty()
                    && (isEvident(c) || !ColumnNames.hasScoreWord(name(c))));
    if (!ofSamples.isEmpty()) {
      if (ofSamples.stream().map(c -> ColumnNames.sampleOf(name(c))).distinct().count()
          < ofSamples.size()) {
        throw unclear("there are several kinds of intensity", ofSamples);
      }
      List<Integer> alike =
          those(
              columns,
              c ->
                  kind(c) == ColumnNames.Kind.OTHER
                      && isEvident(c)
                      && size(c) * SAME_SCALE >= size(ofSamples.get(0)));
      if (alike.size() > 1 && ofSamples.stream().allMatch(this::isEvident) && !logarithms) {
        throw unclear(
            "beside the columns that are called intensities, these look like samples too", alike);
      }
      return ofSamples;
    }
    List<Integer> others =
        those(columns, c -> !isCalledIntensity(c) && kind(c) != ColumnNames.Kind.LIKE_A_SCORE);
    if (called.isEmpty() || those(others, this::isEvident).size() > 1) {
      return List.of();
    } else if (those(others, c -> survey.cells(c).size() >= LEAST_INTENSITY).size() > 1) {
      throw unclear("both a single intensity and further columns might be the samples", columns);
    }
    List<Integer> values = those(called, this::isValue);
    if (called.size() > 1 && (values.isEmpty() || !table.has(Role.RUN))) {
      throw unclear("there are several kinds of intensity", called);
    }
    return List.of(values.isEmpty() ? called.get(0) : values.get(0));
  }

  /** Doubts the columns whose names do not say that they are samples. */
  private void check(List<Integer> samples, boolean unknown) {
    double largest = samples.stream().mapToDouble(c -> survey.cells(c).size()).max().orElse(0);
    List<Integer> small =
        those(samples, c -> !logarithms && size(c) > 0 && size(c) * OTHER_SCALE < largest);
    List<Integer> unnamed = those(samples, c -> !isEvident(c));
    List<Integer> doubtful =
        those(
            unnamed,
            c ->
                small.contains(c)
                    || (!logarithms
                        && annotations >= MANY_ANNOTATIONS
                        && !survey.cells(c).areEmpty()
                        && size(c) < LEAST_INTENSITY));
    if (unknown && !doubtful.isEmpty()) {
      throw unclear("these columns of numbers might be scores, not samples", doubtful);
    }
    for (int column : samples) {
      // The less its name speaks for a sample, the less a column may differ from the others.
      double factor =
          kind(column) == ColumnNames.Kind.LIKE_A_SCORE
              ? 10
              : isEvident(column) ? OTHER_SCALE : 100;
      if (!logarithms && size(column) > 0 && size(column) * factor < largest) {
        warn(
            column,
            "columns read as samples although their values are much smaller than another's");
      }
    }
    if (unnamed.size() < those(samples, this::isEvident).size()) {
      unnamed.forEach(
          c -> warn(c, "columns read as samples although they are named unlike the others"));
    }
  }

  /** Whether the name is that of a raw file, a channel or a replicate. */
  private boolean isEvident(int column) {
    String name = name(column);
    return RawFiles.isRawFile(name)
        || ColumnNames.isChannel(name)
        || !Design.conditionFromName(name).equals(name);
  }

  private boolean isCalledIntensity(int column) {
    return kind(column) == ColumnNames.Kind.INTENSITY;
  }

  private boolean isValue(int column) {
    return new Header(List.of(name(column))).has(PlainTables.VALUE);
  }

  private double size(int column) {
    return survey.cells(column).size();
  }

  private ColumnNames.Kind kind(int column) {
    return ColumnNames.kind(name(column));
  }

  private String name(int column) {
    return table.header().name(column);
  }

  private void leaveOut(int column, String columns) {
    unused.put(column, "it holds numbers, but does not look like a sample");
    warn(column, columns);
  }

  private void warn(int column, String columns) {
    reading.tally(columns, table.quoted(column));
    reading.remark(SETTING + " can choose the samples' columns.");
  }

  private UnclearIntensities unclear(String reason, List<Integer> columns) {
    return new UnclearIntensities(
        reason
            + ": "
            + UnclearIntensities.listed(table, columns)
            + ". Name the samples' columns in "
            + SETTING
            + ".");
  }

  private static List<Integer> those(List<Integer> columns, Predicate<Integer> test) {
    return columns.stream().filter(test).toList();
  }
}

package org.pepgraph.steps.inputs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.conditions.Channels;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.RawFiles;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** The rows of a design table, plain or SDRF, and which of them speaks of a sample. */
final class DesignRows {
  static final String DATA_FILE = "comment[data file]";

  /**
   * One row.
   *
   * @param name of a sample; in an SDRF file, of a raw file
   * @param label the key of its channel, if the design gives one
   * @param whole the name of the sample of which this is a fraction; empty if it is none
   */
  record Entry(
      String name,
      String label,
      String condition,
      String fraction,
      String whole,
      Map<Factor, String> levels) {}

  private static final String REPLICATE =
      "source name|bioreplicate|biological replicate|replicate|experiment|sample|sample name"
          + ",comment[technical replicate]|technical replicate|techreplicate";

  private final Set<Entry> entries = new LinkedHashSet<>();
  private final Map<String, List<Entry>> byName = new TreeMap<>();
  private final Map<String, List<Entry>> byRun = new TreeMap<>();
  private final Map<String, List<Entry>> bySource = new TreeMap<>();
  private final boolean sdrf;

  DesignRows(Execution execution) {
    Table table = execution.table(DesignInput.PORT);
    Header header = new Header(table.columns().stream().map(Column::name).toList());
    int name = execution.column(DesignInput.SAMPLE);
    sdrf = header.has(DATA_FILE);
    int[] conditions =
        sdrf && !execution.get(DesignInput.CONDITION).isNamed()
            ? factors(table.columns()).toArray()
            : new int[] {execution.column(DesignInput.CONDITION)};
    int label = sdrf ? header.first("comment[label]") : -1;
    int fraction = header.first("comment[fraction identifier]|fraction");
    int[] replicate =
        Arrays.stream(header.all(REPLICATE)).filter(column -> column != name).toArray();
    boolean repeated = replicate.length > 1 && hasSeveral(table, replicate[1], execution.monitor());
    Set<Integer> used = new HashSet<>(List.of(name, fraction));
    Arrays.stream(conditions).forEach(used::add);
    DesignFactors factors = new DesignFactors(header, used);
    table.scan(
        execution.monitor().part(0, 0),
        row -> {
          String condition = joined(row, Arrays.stream(conditions));
          String whole = joined(row, Arrays.stream(replicate).limit(repeated ? 2 : 1));
          // Replicates that are only numbered start again in each condition.
          whole = whole.matches("\\d+(_.*)?") ? condition + "_" + whole : whole;
          add(
              row,
              new Entry(
                  normal(row.text(name)),
                  Channels.key(row.text(label)),
                  condition,
                  row.text(fraction),
                  whole,
                  factors.read(row)));
        });
    if (fraction >= 0) {
      Arrays.stream(replicate).forEach(used::add);
    }
    // An SDRF file describes much that no analysis is meant to use.
    if (!sdrf) {
      factors.warnOfUnused(used, execution.monitor());
    }
  }

  /** The columns of an SDRF file that hold what the experiment varies. */
  static IntStream factors(List<Column> columns) {
    return IntStream.range(0, columns.size())
        .filter(c -> Header.key(columns.get(c).name()).startsWith("factorvalue"));
  }

  private static boolean hasSeveral(Table table, int column, Monitor monitor) {
    Set<String> values = new HashSet<>();
    table.scan(monitor.part(0, 0), row -> values.add(row.text(column)));
    values.remove("");
    return values.size() > 1;
  }

  private static String joined(Row row, IntStream columns) {
    return normal(
        columns
            .mapToObj(row::text)
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.joining("_")));
  }

  /** An accented letter can be written as one character or as two. */
  static String normal(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private void add(Row row, Entry entry) {
    if (entry.name.isEmpty() && !entry.condition.isEmpty()) {
      throw row.fault("the design has a condition here, but no sample.");
    }
    List<Entry> same = byName.computeIfAbsent(entry.name, absent -> new ArrayList<>());
    if (same.stream()
        .anyMatch(
            other -> other.label.equals(entry.label) && !other.condition.equals(entry.condition))) {
      throw row.fault(
          "the design gives the sample " + InputException.quote(entry.name) + " two conditions.");
    } else if (same.stream().noneMatch(other -> other.label.equals(entry.label))) {
      entries.add(entry);
      same.add(entry);
      byRun.computeIfAbsent(RawFiles.runName(entry.name), absent -> new ArrayList<>()).add(entry);
      bySource.computeIfAbsent(entry.whole, absent -> new ArrayList<>()).add(entry);
    }
  }

  Set<Entry> entries() {
    return entries;
  }

  /**
   * The rows that name a sample: as its column does, with or without a raw file's extension, as a
   * channel before a raw file, or as the whole that fractions were added up to.
   */
  List<Entry> of(DesignInput.Candidate sample, List<DesignInput.Candidate> all) {
    String name = normal(sample.sample());
    List<Entry> found =
        Stream.of(
                byName.get(normal(sample.columnName())),
                byName.get(name),
                byRun.get(RawFiles.runName(name)))
            .filter(rows -> rows != null && rows.size() >= 1 && !rows.get(0).name.isEmpty())
            .filter(rows -> rows.stream().map(Entry::label).distinct().count() == 1)
            .findFirst()
            .map(rows -> rows.subList(0, 1))
            .orElse(List.of());
    for (int cut = name.indexOf('_');
        sdrf && found.isEmpty() && cut > 0;
        cut = name.indexOf('_', cut + 1)) {
      String run = name.substring(cut + 1);
      List<Entry> rows = byRun.getOrDefault(run, List.of());
      List<String> channels =
          all.stream()
              .filter(other -> !rows.isEmpty() && other.sample().endsWith("_" + run))
              .map(other -> other.sample().substring(0, other.sample().length() - run.length() - 1))
              .toList();
      String label =
          Channels.key(name.substring(0, cut), channels, rows.stream().map(Entry::label).toList());
      found = rows.stream().filter(row -> row.label.equals(label)).toList();
    }
    List<Entry> parts = bySource.getOrDefault(name, List.of());
    return found.isEmpty() && parts.stream().map(Entry::condition).distinct().count() == 1
        ? parts
        : found;
  }

  /** Whether the row is one of several fractions that are a sample together. */
  boolean isFraction(Entry entry) {
    List<Entry> parts = parts(entry);
    long fractions = parts.stream().map(Entry::fraction).distinct().count();
    if (fractions > 1 && (entry.whole.isEmpty() || fractions < parts.size())) {
      throw new InputException(
          "The design does not tell which fractions are one sample with "
              + InputException.quote(entry.name)
              + ". Give each set of fractions its own value in a column 'replicate', or in an SDRF"
              + " file its own source name or technical replicate.");
    }
    return fractions > 1;
  }

  private List<Entry> parts(Entry entry) {
    return bySource.getOrDefault(entry.whole, List.of()).stream()
        .filter(other -> other.label.equals(entry.label) && other.condition.equals(entry.condition))
        .toList();
  }

  /** A name for the sum of a row's fractions, which is that of no other sample. */
  String nameOfWhole(Entry entry) {
    List<Entry> namesakes = bySource.getOrDefault(entry.whole, List.of());
    boolean conditions =
        namesakes.stream().anyMatch(other -> !other.condition.equals(entry.condition));
    boolean labels = namesakes.stream().anyMatch(other -> !other.label.equals(entry.label));
    return (labels ? entry.label + "_" : "")
        + (conditions ? entry.condition + "_" : "")
        + entry.whole;
  }
}

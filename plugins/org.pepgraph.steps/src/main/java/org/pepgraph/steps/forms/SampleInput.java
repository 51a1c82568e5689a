package org.pepgraph.steps.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** How every step that reads intensities finds the samples, and their conditions. */
public final class SampleInput {
  public static final Input DESIGN =
      Input.optionalTable(
          "Design",
          "One row per sample, with its condition. A sample without a condition is left out.");

  public static final Setting<Optional<Pattern>> SAMPLE_PATTERN =
      Setting.named(
              "sample-pattern",
              "Sample columns",
              "A regular expression found in the names of the intensity columns. If it is empty,"
                  + " the columns are those named as MaxQuant, FragPipe, OpenMS or mzTab do (LFQ"
                  + " first), or else all numbers that are not a score, a mass or the like.")
          .pattern("");

  public static final Setting<Optional<Pattern>> CONDITION_PATTERN =
      Setting.named(
              "condition-pattern",
              "Condition pattern",
              "A regular expression whose first group, or whole match, in a sample's name is its"
                  + " condition. If it is empty and there is no design table, the condition is the"
                  + " name less a replicate mark such as _1 or _R1.")
          .pattern("");

  public static final Setting<ColumnChoice> DESIGN_SAMPLE =
      Setting.named("design-sample-column", "Design: sample column", "The name of each sample.")
          .column(
              DESIGN,
              Columns.NAMES,
              List.of("sample", "sample name", "run", "raw file", "file", "name"));
  public static final Setting<ColumnChoice> DESIGN_CONDITION =
      Setting.named("design-condition-column", "Design: condition column", "Its condition.")
          .column(DESIGN, Columns.NAMES, List.of("condition", "group", "state", "treatment"));

  public static final Declaration.Section SECTION =
      Declaration.Section.of(
          "Samples", SAMPLE_PATTERN, CONDITION_PATTERN, DESIGN_SAMPLE, DESIGN_CONDITION);

  /** How tools name their sample columns, best first. The group is the sample's name. */
  private static final List<Pattern> TOOL_COLUMNS =
      Stream.of(
              "LFQ[ .]intensity[ .](.+)",
              "(.+) MaxLFQ Intensity",
              "Intensity[ .](.+)",
              "(?!Total |Precursor |MS[12] )(.+) Intensity",
              "(intensity_\\d+)",
              "(peptide_abundance_study_variable\\[\\d+])",
              "(abundance_\\d+)")
          .map(Pattern::compile)
          .toList();

  private static final double LARGEST_LOGARITHM = 100;

  private static final Pattern NO_SAMPLE =
      Pattern.compile(
          "(?i).*(score|q[-_ .]?value|e[-_ .]?value|probability|_cf$).*"
              + "|(log2_)?ratio|pep|fdr|rank|id|charge|mass|m/?z|rt|retention.time|length|start|end"
              + "|delta.?(mass|ppm)|missed.cleavages|decoy|contaminant|nr.?(psms?|spectra)|#.*");

  /**
   * The samples of a table.
   *
   * @param columns the position of each of the design's samples
   */
  public record Samples(Design design, int[] columns, List<String> columnNames) {
    /** A row's intensities, with NaN for missing ones, which 0 is too. */
    public double[] intensities(Row row) {
      double[] values = new double[columns.length];
      for (int i = 0; i < values.length; i++) {
        double value = row.number(columns[i], columnNames.get(i));
        if (value < 0 && !Double.isInfinite(value)) {
          throw fault(
              row,
              i,
              value
                  + " is negative. Give linear intensities: undo any logarithm, and set negative values to 0.");
        }
        values[i] = value > 0 && !Double.isInfinite(value) ? value : Double.NaN;
      }
      return values;
    }

    /** A row's log2 values, with NaN for missing ones. Here 0 is a value. */
    public double[] logarithms(Row row) {
      double[] values = new double[columns.length];
      for (int i = 0; i < values.length; i++) {
        double value = row.number(columns[i], columnNames.get(i));
        if (Double.isFinite(value) && Math.abs(value) > LARGEST_LOGARITHM) {
          throw fault(row, i, value + " is no log2 value. Run the Peptide Normalizer first.");
        }
        values[i] = Double.isFinite(value) ? value : Double.NaN;
      }
      return values;
    }

    private InputException fault(Row row, int sample, String cause) {
      return row.fault(
          "in the column " + InputException.quote(columnNames.get(sample)) + ", " + cause);
    }
  }

  private record Candidate(int column, String columnName, String sample) {}

  private SampleInput() {}

  /** The samples in the table of the {@link PeptideInput}; there may be none. */
  public static Samples read(Execution execution) {
    return read(execution, execution.table(PeptideInput.PORT));
  }

  /** The samples in any table. */
  public static Samples read(Execution execution, Table table) {
    List<Candidate> found = candidates(table, execution.get(SAMPLE_PATTERN));
    Map<Candidate, String> conditions = new LinkedHashMap<>();
    if (execution.optionalTable(DESIGN).isPresent()) {
      conditions = designed(execution, found);
    } else {
      for (Candidate candidate : found) {
        conditions.put(candidate, condition(candidate.sample, execution.get(CONDITION_PATTERN)));
      }
    }
    Map<String, String> spellings = new HashMap<>();
    for (String condition : new TreeSet<>(conditions.values())) {
      String other = spellings.put(condition.toLowerCase(Locale.ROOT), condition);
      if (other != null) {
        execution
            .monitor()
            .warn(
                InputException.quote(other)
                    + " and "
                    + InputException.quote(condition)
                    + " are taken as two conditions.");
      }
    }
    List<Candidate> kept = List.copyOf(conditions.keySet());
    return new Samples(
        new Design(kept.stream().map(Candidate::sample).toList(), List.copyOf(conditions.values())),
        kept.stream().mapToInt(Candidate::column).toArray(),
        kept.stream().map(Candidate::columnName).toList());
  }

  private static List<Candidate> candidates(Table table, Optional<Pattern> chosen) {
    List<Column> columns = table.columns();
    if (chosen.isPresent()) {
      List<Candidate> found =
          select(columns, c -> chosen.get().matcher(c.name()).find() ? c.name() : null);
      if (found.isEmpty()) {
        throw new SettingException(SAMPLE_PATTERN, "no column's name holds a match.");
      }
      return found;
    }
    // In our own tables the samples have been picked already.
    boolean read =
        Column.indexOf(columns, Columns.MODIFIED_FORMS.name()) >= 0
            || Column.indexOf(columns, Columns.PROTEIN_GROUP.name()) >= 0;
    for (Pattern naming : read ? List.<Pattern>of() : TOOL_COLUMNS) {
      List<Candidate> found =
          select(
              columns,
              c ->
                  naming.matcher(c.name()).matches()
                      ? naming.matcher(c.name()).replaceFirst("$1")
                      : null);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return select(
        columns,
        c ->
            Columns.NUMERIC.contains(c.type()) && (read || !NO_SAMPLE.matcher(c.name()).matches())
                ? c.name()
                : null);
  }

  private static List<Candidate> select(
      List<Column> columns, Function<Column, @Nullable String> sample) {
    List<Candidate> found = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String name = sample.apply(columns.get(i));
      if (name != null) {
        found.add(new Candidate(i, columns.get(i).name(), name));
      }
    }
    return found;
  }

  private static String condition(String sample, Optional<Pattern> pattern) {
    if (pattern.isEmpty()) {
      return Design.conditionFromName(sample);
    }
    Matcher matcher = pattern.get().matcher(sample);
    String condition = matcher.find() ? matcher.group(Math.min(1, matcher.groupCount())) : null;
    if (condition == null || condition.isBlank()) {
      throw new SettingException(
          CONDITION_PATTERN,
          "it finds no condition in the sample " + InputException.quote(sample) + ".");
    }
    return condition;
  }

  private static Map<Candidate, String> designed(Execution execution, List<Candidate> found) {
    int sampleColumn = execution.column(DESIGN_SAMPLE);
    int conditionColumn = execution.column(DESIGN_CONDITION);
    Map<String, String> design = new TreeMap<>();
    execution
        .table(DESIGN)
        .scan(
            execution.monitor().part(0, 0),
            row -> {
              String sample = row.text(sampleColumn);
              String condition = row.text(conditionColumn);
              if (!design.computeIfAbsent(sample, k -> condition).equals(condition)) {
                throw row.fault(
                    "the design gives the sample "
                        + InputException.quote(sample)
                        + " two conditions.");
              }
            });
    Set<String> unused = new TreeSet<>(design.keySet());
    Map<Candidate, String> conditions = new LinkedHashMap<>();
    Tally leftOut = new Tally();
    for (Candidate candidate : found) {
      String name = nameInDesign(candidate, design.keySet());
      unused.remove(name);
      String condition = design.getOrDefault(name, "");
      if (condition.isEmpty()) {
        leftOut.add(candidate.sample);
      } else {
        conditions.put(candidate, condition);
      }
    }
    if (conditions.isEmpty() && !found.isEmpty()) {
      throw new InputException("The design gives no sample a condition.");
    }
    leftOut.warn(
        execution.monitor(), "Samples left out because the design gives them no condition");
    Tally.of(unused)
        .warn(execution.monitor(), "Samples of the design that the peptide table lacks");
    return conditions;
  }

  /** A design may name a sample as the column does, or with or without a raw file's extension. */
  private static String nameInDesign(Candidate candidate, Set<String> names) {
    String run = Design.runName(candidate.sample);
    return Stream.concat(
            Stream.of(candidate.columnName, candidate.sample).filter(names::contains),
            names.stream().filter(name -> Design.runName(name).equals(run)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The design does not list the sample "
                        + InputException.quote(candidate.sample)
                        + ". Add a row for it; an empty condition leaves it out."));
  }
}

package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.formats.SampleNames;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** How every step that reads intensities finds the samples, and their conditions. */
public final class SampleInput {
  public static final Setting<Optional<Pattern>> INTENSITY_PATTERN =
      Setting.named(
              "intensity-pattern",
              "Intensity columns",
              "Take the columns whose names hold a match of this regular expression. A group in it,"
                  + " as in Area (.+), is the sample's name. If it is empty, the columns are those"
                  + " named as MaxQuant, FragPipe, OpenMS or mzTab do (LFQ first), or else all numbers"
                  + " that are not a score, a mass or the like.")
          .pattern("");

  public static final Declaration.Section SECTION =
      Declaration.Section.of(
          "Samples",
          INTENSITY_PATTERN,
          DesignInput.CONDITION_PATTERN,
          DesignInput.SAMPLE,
          DesignInput.CONDITION);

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

  record Candidate(int column, String columnName, String sample) {}

  private SampleInput() {}

  /** The samples in the table of the {@link PeptideInput}; there may be none. */
  public static Samples read(Execution execution) {
    return read(execution, execution.table(PeptideInput.PORT));
  }

  /** The samples in any table. */
  public static Samples read(Execution execution, Table table) {
    List<Candidate> found = candidates(table, execution.get(INTENSITY_PATTERN));
    Map<Candidate, String> conditions = DesignInput.conditions(execution, table, found);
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
          select(columns, c -> SampleNames.picked(chosen.get().matcher(c.name()), c.name()));
      if (found.isEmpty()) {
        throw new SettingException(INTENSITY_PATTERN, "no column's name holds a match.");
      } else if (found.stream().map(Candidate::sample).distinct().count() < found.size()) {
        throw new SettingException(
            INTENSITY_PATTERN,
            "its group gives several columns one sample name. Write (?:...) for a group that is no name.");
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
}

package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.reading.ReadingRules;
import org.pepgraph.core.reading.RecognisedTable;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Row;

/** How every step that reads intensities finds the samples, and their conditions. */
public final class SampleInput {
  public static final Setting<Optional<Pattern>> INTENSITY_PATTERN =
      Setting.named(
              "intensity-pattern",
              "Intensity columns",
              "Take the columns whose names hold a match of this regular expression. A group in it,"
                  + " as in Area (.+), is the sample's name. If it is empty, the columns are found as"
                  + " the Peptide Table Reader finds them.")
          .pattern("");

  public static final Declaration.Section SECTION =
      Declaration.Section.of(
          "Samples",
          INTENSITY_PATTERN,
          DesignInput.CONDITION_PATTERN,
          DesignInput.SAMPLE,
          DesignInput.CONDITION);

  /**
   * What a step leaves off the name of a column that is not Pepgraph's. The group is the sample.
   */
  private static final List<Pattern> SAMPLE_IN_COLUMN =
      Stream.of(
              "(?:LFQ[ .]intensity|Intensity)[ .](.+)",
              "(.+?)(?: MaxLFQ)? Intensity",
              "(peptide_abundance_study_variable\\[\\d+])")
          .map(Pattern::compile)
          .toList();

  private static final double LARGEST_LOGARITHM = 100;

  /**
   * The samples of a table.
   *
   * @param columns the position of each of the design's samples
   */
  public record Samples(Design design, int[] columns, List<String> columnNames) {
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

  private SampleInput() {}

  /**
   * The samples in the table of the {@link PeptideInput}, which holds logarithms; there may be
   * none.
   */
  public static Samples read(Execution execution) {
    return read(execution, PeptideInput.PORT, PortRules.withIntensities(execution));
  }

  /** The samples in a table of protein groups. */
  public static Samples read(Execution execution, Input port) {
    return read(execution, port, PortRules.ofSamples(execution));
  }

  private static Samples read(Execution execution, Input port, ReadingRules rules) {
    PortTable table = new PortTable(execution.table(port), port);
    List<DesignInput.Candidate> candidates = new ArrayList<>();
    for (RecognisedTable.SampleColumn found :
        RecognisedTable.logarithms(table, rules, execution.monitor())) {
      String column = table.header().get(found.position());
      candidates.add(
          new DesignInput.Candidate(
              found.position(), column, name(execution, table, column, found.sample()), "", ""));
    }
    boolean empty =
        execution.optionalTable(DesignInput.PORT).isPresent()
            && execution.table(port).count(execution.monitor().part(0, 0)) == 0;
    DesignInput.Assignment assigned = DesignInput.assign(execution, candidates, empty);
    if (assigned.parts().stream().anyMatch(parts -> parts.size() > 1)) {
      throw new InputException(
          "The design has fractions, and logarithms cannot be added up. Give the design to the Peptide Normalizer too.");
    }
    List<DesignInput.Candidate> kept =
        assigned.parts().stream().map(parts -> parts.get(0)).toList();
    return new Samples(
        assigned.design(),
        kept.stream().mapToInt(DesignInput.Candidate::column).toArray(),
        kept.stream().map(DesignInput.Candidate::columnName).toList());
  }

  /** The name of a sample that the recogniser has found in a column; in a long table, in none. */
  static String name(Execution execution, PortTable table, String column, String found) {
    boolean own =
        table.header().contains(Columns.MODIFIED_FORMS.name())
            || table.header().contains(Columns.PROTEIN_GROUP.name());
    return SAMPLE_IN_COLUMN.stream()
        .filter(naming -> !own && execution.get(INTENSITY_PATTERN).isEmpty())
        .map(naming -> naming.matcher(column))
        .filter(Matcher::matches)
        .map(matcher -> matcher.group(1))
        .findFirst()
        .orElse(found);
  }
}

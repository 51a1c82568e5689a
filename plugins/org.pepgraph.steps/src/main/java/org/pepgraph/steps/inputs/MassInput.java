package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.table.Column;

/** The masses that are asked for: typed in, or in a column. */
public final class MassInput {
  /** Above titin, and far below what nanodaltons in a long can hold. */
  private static final double HEAVIEST = 1e7;

  public static final Input PORT =
      Input.optionalTable("Masses", "Masses to query besides those typed in the dialog.");

  public static final Setting<List<Double>> MASSES =
      Setting.named(
              "masses",
              "Masses",
              "Neutral monoisotopic peptide masses in daltons, water included, as in 1059.53, 1234.6.")
          .parsed("", MassInput::masses);
  public static final Setting<ColumnChoice> COLUMN =
      Setting.named("mass-column", "Mass column", "The table's neutral masses, in daltons.")
          .column(
              PORT,
              Set.of(Column.Type.NUMBER, Column.Type.INTEGER, Column.Type.TEXT),
              List.of("mass", "neutral mass", "precursor mass", "monoisotopic mass", "expmass"));

  private MassInput() {}

  /** Each distinct mass once. */
  public static SortedSet<Double> read(Execution execution, Monitor monitor) {
    SortedSet<Double> masses = new TreeSet<>(execution.get(MASSES));
    if (execution.optionalTable(PORT).isPresent()) {
      addColumn(execution, masses, monitor);
    } else if (masses.isEmpty()) {
      throw new SettingException(MASSES, "give at least one, or a table of masses.");
    }
    return masses;
  }

  private static void addColumn(Execution execution, Set<Double> masses, Monitor monitor) {
    int column = execution.column(COLUMN);
    String name = execution.table(PORT).columns().get(column).name();
    Tally missing = new Tally();
    execution
        .table(PORT)
        .scan(
            monitor,
            row -> {
              try {
                if (Numbers.isMissing(row.text(column))) {
                  missing.add(row.place());
                } else {
                  masses.add(checked(row.number(column, name), row.text(column)));
                }
              } catch (IllegalArgumentException e) {
                throw row.fault(String.valueOf(e.getMessage()));
              }
            });
    missing.warn(monitor, "Rows without a mass, left out");
  }

  private static List<Double> masses(String text) {
    // In 1059,53 the comma may be a decimal one.
    if (Pattern.compile("(?<![\\d.])\\d+,\\d").matcher(text).find()) {
      throw new IllegalArgumentException(
          "write masses with a decimal point, as in 1059.53, 800.0.");
    }
    List<Double> masses = new ArrayList<>();
    for (String part : text.split("[,;\\s]+", -1)) {
      if (!part.isEmpty()) {
        masses.add(checked(new Numbers(false).parse(part), part));
      }
    }
    return masses;
  }

  private static double checked(double mass, String text) {
    if (!(mass > 0 && mass <= HEAVIEST)) {
      throw new IllegalArgumentException(
          InputException.quote(text) + " is not a mass between 0 and ten million daltons.");
    }
    return mass;
  }
}

package org.pepgraph.steps.step;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pepgraph.steps.table.Column;

/**
 * An output port, which carries a table.
 *
 * @param columns the columns that the description lists
 * @param base the input that the table extends, as an {@link ExtendedTable}; null for a new table
 * @param planner gives the columns (of an extension: the added ones) before the step has run, or
 *     nothing where they depend on the data
 */
public record Output(
    String name,
    String help,
    List<Column> columns,
    @Nullable Input base,
    Function<Plan, Optional<List<Column>>> planner) {

  public static Output table(String name, String help, List<Column> columns) {
    return new Output(name, help, columns, null, plan -> Optional.of(columns));
  }

  public static Output extending(Input base, String name, String help, List<Column> added) {
    return new Output(name, help, added, base, plan -> Optional.of(added));
  }

  /** This output with columns that depend on the settings, the inputs or the data. */
  public Output plannedBy(Function<Plan, Optional<List<Column>>> planner) {
    return new Output(name, help, columns, base, planner);
  }
}

package org.pepgraph.steps.step;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pepgraph.steps.table.Column;

/**
 * What is known before a step runs.
 *
 * @param inputs the columns of those input tables for which they are known
 */
public record Plan(Settings settings, Map<Input, List<Column>> inputs) {
  public Optional<List<Column>> columns(Input input) {
    return Optional.ofNullable(inputs.get(input));
  }

  /** Refuses invalid or contradictory settings, and columns that an input is known to lack. */
  public void check(Step step) {
    for (Setting<?> setting : step.declaration().settings()) {
      if (settings.isEnabled(setting)
          && settings.get(setting) instanceof ColumnChoice choice
          && step.usesColumnChoices(this)) {
        columns(choice.input()).ifPresent(choice::locate);
      }
    }
    step.check(settings);
  }
}

package org.pepgraph.steps.step;

import java.util.Optional;
import org.pepgraph.core.input.InputException;

/**
 * One node. Its dialog, saved settings, description, command-line flags and reference page all
 * follow from its declaration. A step holds no state.
 */
public interface Step {
  Declaration declaration();

  /** Refuses settings that contradict each other, before any data is read. */
  default void check(Settings settings) {}

  /** Whether inputs like these must have the chosen columns; a step may read some without. */
  default boolean usesColumnChoices(Plan plan) {
    return true;
  }

  /** A table port that can stand in for the step's files. */
  default Optional<Input> insteadOfFiles() {
    return Optional.empty();
  }

  /** Reads the inputs and sets every output. Faults of the user's are {@link InputException}s. */
  void run(Execution execution);
}

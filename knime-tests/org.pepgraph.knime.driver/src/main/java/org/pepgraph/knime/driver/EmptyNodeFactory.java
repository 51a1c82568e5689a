package org.pepgraph.knime.driver;

import java.util.List;
import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.SelectedTable;

/** Passes on a table's columns without any row. */
@SuppressWarnings("restriction")
public final class EmptyNodeFactory extends StepNodeFactory {
  private static final Input FULL = Input.table("Full", "Any table.");
  private static final Output EMPTY = Output.extending(FULL, "Empty", "No row of it.", List.of());

  @Override
  protected Step step() {
    return new Step() {
      @Override
      public Declaration declaration() {
        return new Declaration(
            "Empty",
            "Drops every row.",
            "For tests only.",
            List.of(FULL),
            List.of(
                Declaration.Section.of(
                    "None", Setting.named("unused", "Unused", "None.").flag(false))),
            List.of(EMPTY));
      }

      @Override
      public void run(Execution execution) {
        execution.set(EMPTY, new SelectedTable(execution.table(FULL), row -> false));
      }
    };
  }
}

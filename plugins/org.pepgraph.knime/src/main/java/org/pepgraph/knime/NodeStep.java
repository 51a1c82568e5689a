package org.pepgraph.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;

/** A step with the settings that it has only as a node. */
record NodeStep(Step step) implements Step {
  static final Setting<Boolean> LISTS_AS_TEXT =
      Setting.named(
              "lists-as-text",
              "Lists as text",
              "The lists that this node makes become text, as the CSV Writer needs: names are"
                  + " joined by semicolons, and protein nodes or groups by commas. Pepgraph's nodes"
                  + " read both. Columns that come from the input stay as they are.")
          .flag(false);

  @Override
  public Declaration declaration() {
    Declaration own = step.declaration();
    if (own.outputs().stream()
        .flatMap(output -> output.columns().stream())
        .noneMatch(column -> column.type().isList())) {
      return own;
    }
    List<Declaration.Section> sections = new ArrayList<>(own.sections());
    sections.add(Declaration.Section.of("Output tables", LISTS_AS_TEXT));
    return own.withSections(sections);
  }

  @Override
  public void check(Settings settings) {
    step.check(settings);
  }

  @Override
  public boolean usesColumnChoices(Plan plan) {
    return step.usesColumnChoices(plan);
  }

  @Override
  public Optional<Input> insteadOfFiles() {
    return step.insteadOfFiles();
  }

  @Override
  public void run(Execution execution) {
    step.run(execution);
  }
}

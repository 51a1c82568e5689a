package org.pepgraph.steps.forms;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** The samples with their conditions, and the other factors that the design has. */
public final class DesignTable {
  /** A sample, by its place in a design. */
  private record Sample(Design design, int number) {}

  static final Layout<Sample> LAYOUT =
      new Layout<Sample>()
          .with(Column.text("sample", "The sample."), s -> s.design.samples().get(s.number))
          .with(
              Column.text("condition", "The condition it is a replicate of."),
              s -> s.design.conditionOfSample().get(s.number));

  public static final Output PORT =
      Output.table(
          "Design", "The samples that were used, with their conditions.", LAYOUT.columns());

  /** The same for a step that hands the factors on. */
  public static final Output WITH_FACTORS =
      Output.table(
              PORT.name(),
              "The samples that were used, with their conditions, and then any batch, plex, pair and replicate."
                  + " If shift follows, it is what normalisation took off their log2 values.",
              LAYOUT.columns())
          .plannedBy(plan -> Optional.empty());

  private DesignTable() {}

  /** With a column of shifts, unless there are none. */
  public static Table withFactors(Design design, double... shifts) {
    Layout<Sample> layout = LAYOUT;
    for (Factor factor : Factor.values()) {
      if (design.factors().containsKey(factor)) {
        layout =
            layout.with(
                Column.text(factor.toString(), ""),
                s ->
                    design.level(factor, s.number).isEmpty()
                        ? null
                        : design.level(factor, s.number));
      }
    }
    if (shifts.length > 0) {
      layout = layout.with(Column.number("shift", ""), s -> SampleColumns.cell(shifts[s.number]));
    }
    return layout.table(
        IntStream.range(0, design.samples().size()).mapToObj(s -> new Sample(design, s)).toList());
  }

  public static Table of(Design design) {
    return withFactors(new Design(design.samples(), design.conditionOfSample()));
  }
}

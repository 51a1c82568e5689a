package org.pepgraph.steps.forms;

import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** The samples with their conditions. */
public final class DesignTable {
  private record Sample(String name, String condition) {}

  private static final Layout<Sample> LAYOUT =
      new Layout<Sample>()
          .with(Column.text("sample", "The sample."), Sample::name)
          .with(Column.text("condition", "The condition it is a replicate of."), Sample::condition);

  public static final Output PORT =
      Output.table(
          "Design", "The samples that were used, with their conditions.", LAYOUT.columns());

  private DesignTable() {}

  public static Table of(Design design) {
    return LAYOUT.table(
        IntStream.range(0, design.samples().size())
            .mapToObj(i -> new Sample(design.samples().get(i), design.conditionOfSample().get(i)))
            .toList());
  }
}

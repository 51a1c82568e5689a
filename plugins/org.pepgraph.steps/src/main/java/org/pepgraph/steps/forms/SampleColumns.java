package org.pepgraph.steps.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The columns of a table that has one for each sample. */
public final class SampleColumns {
  private SampleColumns() {}

  /** A layout followed by a column per sample. A sample cannot take the name of a fixed column. */
  public static <T> Layout<T> after(
      Layout<T> fixed, List<String> samples, Function<T, double[]> values) {
    Layout<T> layout = fixed;
    for (int i = 0; i < samples.size(); i++) {
      int sample = i;
      String name = samples.get(i);
      while (Column.indexOf(fixed.columns(), name) >= 0
          || (!name.equals(samples.get(i)) && samples.contains(name))) {
        name = "sample " + name;
      }
      layout = layout.with(Column.number(name, ""), row -> cell(values.apply(row)[sample]));
    }
    return layout;
  }

  /** A port whose listed columns are followed by one per sample. */
  public static Output output(String name, String help, Layout<?> fixed) {
    return Output.table(name, help, fixed.columns()).plannedBy(plan -> Optional.empty());
  }

  /** The number, or a missing cell if it is not finite. */
  public static @Nullable Double cell(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
